import type { IResolvers } from '@graphql-tools/utils';
import type { FastifyInstance } from 'fastify';
import type { EntityManager, EntitySchema } from 'typeorm';
import type { Task } from '../database/queue/task';
import type { AuthorizerOptions } from '../directives/options';
import type { McpEndpoint } from '../server/mcp/tool';
import type { PlatformRole } from './accounts/generated';
import type { Context, Reaction } from './context';
import type { Machine } from './machine';

/** Runs an action for the demo's seed: as one of the demo accounts, or as nobody. */
export type Act<Own> = <Result>(
  username: string | null,
  operation: string,
  action: (context: Own) => Promise<Result>,
) => Promise<Result>;

/** An account that an area's demo data needs. Several areas may name the same one. */
export interface DemoPart {
  readonly username: string;
  /** What it is there, such as "EDITOR of the tenant Acme". */
  readonly part?: string;
  /** USER, unless the first area to name it says otherwise. */
  readonly role?: PlatformRole;
}

/** One SDL file, and all that serves it. */
export interface Feature<Own extends Context> {
  /** Its SDL is `schema/<name>.graphql`. */
  readonly name: string;
  readonly resolvers: IResolvers<unknown, Own>;
  /**
   * Its SDL is left out where an upstream has one of its names, so no other SDL may build on it.
   * Set it on each new feature, or an upgrade would stop such a gateway from starting.
   */
  readonly givesWay?: true;
  readonly entities?: readonly EntitySchema[];
  readonly tasks?: readonly Task<Own['services']>[];
  readonly reactions?: readonly Reaction[];
  /** What `via:` in its guards can name. */
  readonly locators?: AuthorizerOptions<Own>['locators'];
  readonly machine?: Machine<Own>;
  /** What it serves at `/mcp`. */
  readonly mcp?: (services: Own['services']) => McpEndpoint;
  /** Adds what it serves outside GraphQL. The hooks and parsers that it adds are its own. */
  readonly routes?: (app: FastifyInstance, services: Own['services']) => void;
  /** Makes its demo data, after its area's. */
  readonly seed?: Area<Own>['seed'];
}

/** A part of the built-in API that usher.yml can switch on or off. */
export interface Area<Own extends Context> {
  readonly name: string;
  /** The areas that it builds on. */
  readonly needs: readonly Area<Own>[];
  readonly features: readonly Feature<Own>[];
  readonly memberships?: AuthorizerOptions<Own>['memberships'];
  readonly defaults?: AuthorizerOptions<Own>['defaults'];
  /** They exist by the time that `seed` runs, and the demo lists them. */
  readonly demoAccounts?: readonly DemoPart[];
  /** Makes its demo data. It runs once for each database. */
  readonly seed?: (act: Act<Own>) => Promise<void>;
  /** Runs once the database is migrated, before any operation. Gives warnings for the operator. */
  readonly start?: (
    db: EntityManager,
    settings: Own['services']['settings'],
  ) => Promise<readonly string[]>;
}

export function featuresOf<Own extends Context>(areas: readonly Area<Own>[]): Feature<Own>[] {
  return areas.flatMap((area) => area.features);
}
