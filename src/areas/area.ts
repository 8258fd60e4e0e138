import type { EntitySchema } from 'typeorm';
import type { BatchFunction } from '../directives/options';
import type { Membership } from '../policy/facts';
import type { Context } from './context';
import type { Resolvers } from './generated';

/** Runs an action for the demo's seed: as one of the demo accounts, or as nobody. */
export type Act = <Result>(
  username: string | null,
  operation: string,
  action: (context: Context) => Promise<Result>,
) => Promise<Result>;

/** One part of the built-in API. Its SDL is `schema/<name>.graphql`. */
export interface Area {
  readonly name: string;
  /** The areas that it builds on. */
  readonly needs: readonly Area[];
  readonly entities: readonly EntitySchema[];
  readonly resolvers: Resolvers;
  readonly memberships?: Readonly<Record<string, BatchFunction<Membership, Context>>>;
  /** Makes its demo data. It runs once for each database. */
  readonly seed: (act: Act) => Promise<void>;
}
