import { makeExecutableSchema } from '@graphql-tools/schema';
import { GraphQLSchema, parse } from 'graphql';
import type { Engine } from '../directives/authorizer';
import { buildSchemaFrom } from '../files/sdl';
import { Executor } from '../upstreams/execution/executor';
import { GatewaySchema } from '../upstreams/plan/gateway-schema';
import { isUsherDirective } from '../upstreams/sdl/directives';
import { makeScalarsExact } from '../upstreams/sdl/scalars';
import { accessResolvers } from './access';
import type { Blueprint } from './blueprint';
import type { BaseContext } from './caller';
import type { Logger } from './logger';
import type { Settings } from './settings';

/** The application's and the upstreams' fields in one schema, and what runs them behind guards. */
export function buildServerSchema<Context extends BaseContext>(
  blueprint: Blueprint<Context>,
  engine: Engine<Context>,
  settings: Settings,
  logger: Logger,
): { schema: GraphQLSchema; executor: Executor<Context> } {
  const { application, upstreams, documents } = blueprint;
  const built = buildSchemaFrom([parse(engine.authorizer.typeDefs), ...documents]);
  makeScalarsExact(built, upstreams);
  const access = application.hasAccessFields ? [accessResolvers(blueprint, settings, logger)] : [];
  const resolvers = [...access, ...application.resolvers];
  const hasOwnFields = resolvers.length > 0;
  const whole = hasOwnFields ? makeExecutableSchema({ typeDefs: built, resolvers }) : built;

  const compiled = engine.compile(whole);
  // Only Usher's own fields have resolvers to wrap. The executor guards the upstreams'.
  const guarded = hasOwnFields ? engine.enforce(whole, compiled) : withoutUsherDirectives(whole);
  const schema = application.recordWrites?.(guarded) ?? guarded;
  const gateway = new GatewaySchema(schema, compiled.plan, upstreams);
  const executor = new Executor(gateway, compiled.runtime, {
    sign: application.callers.sign,
    recordWrite: application.recordUpstreamWrite ?? ((context, { run }) => run(context)),
    onError: (err, { config, place }) =>
      logger.error({ err, upstream: config.name, ...place }, 'An upstream failed'),
  });
  return { schema, executor };
}

function withoutUsherDirectives(schema: GraphQLSchema): GraphQLSchema {
  const directives = schema.getDirectives().filter(({ name }) => !isUsherDirective(name));
  return new GraphQLSchema({ ...schema.toConfig(), directives });
}
