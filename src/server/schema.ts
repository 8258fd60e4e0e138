import { makeExecutableSchema } from '@graphql-tools/schema';
import { parse, type GraphQLSchema } from 'graphql';
import { checkAgainst, sourcesOfBlueprint } from '../analysis/model';
import type { Authorizer } from '../directives/authorizer';
import { buildSchemaFrom } from '../files/sdl';
import { attachUpstreams } from '../upstreams/attach';
import { accessResolvers } from './access';
import type { Blueprint } from './blueprint';
import type { BaseContext } from './caller';
import type { Logger } from './logger';
import type { Settings } from './settings';

/** The application's and the upstreams' fields in one schema, guarded, with each mutation on record. */
export function buildServerSchema<Context extends BaseContext>(
  blueprint: Blueprint<Context>,
  authorizer: Authorizer<Context>,
  settings: Settings,
  logger: Logger,
): GraphQLSchema {
  const { application, upstreams, documents } = blueprint;
  const access = application.hasAccessFields ? [accessResolvers(blueprint, settings, logger)] : [];
  const schema = makeExecutableSchema({
    typeDefs: buildSchemaFrom([parse(authorizer.typeDefs), ...documents]),
    resolvers: [...access, ...application.resolvers],
  });
  const whole = upstreams.length > 0 ? withUpstreams(schema, blueprint, logger) : schema;
  return application.recordWrites(authorizer.guard(whole));
}

function withUpstreams<Context extends BaseContext>(
  schema: GraphQLSchema,
  blueprint: Blueprint<Context>,
  logger: Logger,
): GraphQLSchema {
  const { callers, beforeMutation } = blueprint.application;
  // The guards, so that their ids can be fetched. `guard` reports what is wrong with them.
  const { plan } = checkAgainst(sourcesOfBlueprint(blueprint), schema);
  return attachUpstreams(schema, blueprint.upstreams, plan, {
    sign: callers.sign,
    beforeMutation,
    onError: (err, upstream) => logger.error({ err, upstream }, 'An upstream failed'),
  });
}
