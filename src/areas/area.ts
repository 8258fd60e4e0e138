import type { EntityManager, EntitySchema } from 'typeorm';
import type { Task } from '../database/queue/task';
import type { AuthorizerOptions } from '../directives/options';
import type { McpEndpoint } from '../server/mcp/tool';
import type { Context, Services } from './context';
import type { PlatformRole, Resolvers } from './generated';
import type { Reaction } from './hook';
import type { Machine } from './machine';
import type { AreaSettings } from './settings';

/** Runs an action for the demo's seed: as one of the demo accounts, or as nobody. */
export type Act = <Result>(
  username: string | null,
  operation: string,
  action: (context: Context) => Promise<Result>,
) => Promise<Result>;

/** An account that an area's demo data needs. Several areas may name the same one. */
export interface DemoPart {
  readonly username: string;
  /** What it is there, such as "EDITOR of the tenant Acme". */
  readonly part?: string;
  /** USER, unless the first area to name it says otherwise. */
  readonly role?: PlatformRole;
}

type Options = AuthorizerOptions<Context>;

/** One SDL file, and all that serves it. */
export interface Feature {
  /** Its SDL is `schema/<name>.graphql`. */
  readonly name: string;
  readonly resolvers: Resolvers;
  readonly entities?: readonly EntitySchema[];
  readonly tasks?: readonly Task<Services>[];
  readonly reactions?: readonly Reaction[];
  /** What `via:` in its guards can name. */
  readonly locators?: Options['locators'];
  readonly machine?: Machine;
  /** What it serves at `/mcp`. */
  readonly mcp?: (services: Services) => McpEndpoint;
  /** Makes its demo data, after its area's. */
  readonly seed?: Area['seed'];
}

/** A part of the built-in API that usher.yml can switch on or off. */
export interface Area {
  readonly name: string;
  /** The areas that it builds on. */
  readonly needs: readonly Area[];
  readonly features: readonly Feature[];
  readonly memberships?: Options['memberships'];
  readonly defaults?: Options['defaults'];
  /** They exist by the time that `seed` runs, and the demo lists them. */
  readonly demoAccounts?: readonly DemoPart[];
  /** Makes its demo data. It runs once for each database. */
  readonly seed?: (act: Act) => Promise<void>;
  /** Runs once the database is migrated, before any operation. Gives warnings for the operator. */
  readonly start?: (db: EntityManager, settings: AreaSettings) => Promise<readonly string[]>;
}

export function featuresOf(areas: readonly Area[]): Feature[] {
  return areas.flatMap((area) => area.features);
}
