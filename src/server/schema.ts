import { makeExecutableSchema } from '@graphql-tools/schema';
import { parse, type GraphQLSchema } from 'graphql';
import { checkAgainst, sourcesOfBlueprint } from '../analysis/model';
import { featuresOf } from '../areas/area';
import type { Context } from '../areas/context';
import type { Authorizer } from '../directives/authorizer';
import type { Plan } from '../directives/plan';
import { buildSchemaFrom } from '../files/sdl';
import { attachUpstreams } from '../upstreams/attach';
import { accessResolvers } from './access';
import type { Blueprint } from './blueprint';
import { DateTime } from './date-time';
import { Json } from './json';
import type { Logger } from './logger';
import { recordWrites } from './operations/writes';
import type { Settings } from './settings';
import { createUpstreamHost } from './upstream-host';

/** The areas' and the upstreams' fields in one schema, guarded, with each mutation on record. */
export function buildServerSchema(
  blueprint: Blueprint,
  authorizer: Authorizer<Context>,
  settings: Settings,
  logger: Logger,
): GraphQLSchema {
  const { areas, upstreams, documents } = blueprint;
  const enabledAreas = (): string[] => areas.map(({ name }) => name);
  const base = { DateTime, JSON: Json, Query: { enabledAreas } };
  const ofAreas = featuresOf(areas).map(({ resolvers }) => resolvers);
  const schema = makeExecutableSchema({
    typeDefs: buildSchemaFrom([parse(authorizer.typeDefs), ...documents]),
    resolvers: [base, accessResolvers(blueprint, settings), ...ofAreas],
  });
  const whole =
    upstreams.length > 0
      ? attachUpstreams(schema, upstreams, planOf(schema, blueprint), createUpstreamHost(logger))
      : schema;
  return recordWrites(authorizer.guard(whole));
}

/** The guards, so that their ids can be fetched. `guard` reports what is wrong with them. */
function planOf(schema: GraphQLSchema, blueprint: Blueprint): Plan {
  return checkAgainst(sourcesOfBlueprint(blueprint), schema).plan;
}
