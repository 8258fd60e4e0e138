import { makeExecutableSchema } from '@graphql-tools/schema';
import type { FastifyInstance } from 'fastify';
import { execute, GraphQLError, parse, type GraphQLSchema } from 'graphql';
import { createAuthorizer } from '../directives/authorizer';
import { packagePath } from '../files/package-root';
import { buildSchemaFrom, readSdl } from '../files/sdl';
import { accessResolvers } from '../server/access';
import type { Runtime } from '../server/application';
import { serveConsole } from '../server/console';
import type { Gateway } from '../server/gateway';
import type { Logger } from '../server/logger';
import { requestError } from '../server/operations/errors';
import { Operations, type Served } from '../server/operations/operations';
import { callerOf } from '../server/transports/http-caller';
import { readRequest } from '../server/transports/requests';
import { refuse, statusOf } from '../server/transports/responses';
import type { Context } from './context';
import { whyDevelopmentIsOff, whyNotLocal } from './development';
import type { AccountlessSettings } from './settings';

/** What schema/access.graphql takes from the built-in schema. */
const BASE = 'scalar JSON  directive @cost(weight: Int!) on FIELD_DEFINITION';

interface Parts {
  readonly gateway: Gateway<Context>;
  readonly runtime: Runtime<Context>;
  readonly settings: AccountlessSettings;
  readonly logger: Logger;
}

/**
 * The console has no sign-in here, so only this machine gets it. Its fields have a route of their
 * own, which leaves `/graphql` to the upstreams.
 */
export async function serveDevelopmentConsole(app: FastifyInstance, parts: Parts): Promise<void> {
  const { runtime, settings, logger } = parts;
  if (whyDevelopmentIsOff(settings)) return;
  const operations = new Operations(servedAlone(accessSchema(parts)), runtime, settings, logger);

  await app.register(async (routes) => {
    routes.addHook('onRequest', async ({ ip: address, headers }, reply) => {
      const cause = whyNotLocal({ address, headers });
      if (!cause) return;
      const message = `The console is for development, and is not served because ${cause}.`;
      return refuse(reply, 403, requestError('FORBIDDEN', 'DEVELOPMENT_ONLY', message));
    });

    routes.post('/usher/graphql', async (request, reply) => {
      const asked = readRequest(request.body, operations.documents);
      if (asked instanceof GraphQLError) return refuse(reply, statusOf(asked), asked);
      const outcome = await operations.run(asked, callerOf(request, reply));
      if (outcome.events) throw new Error('A subscription was started over HTTP.');
      return reply.code(outcome.status).header('cache-control', 'no-store').send(outcome.result);
    });

    await serveConsole(routes, packagePath('dist', 'console'), { hasAccounts: false });
  });
}

function accessSchema({ gateway, settings, logger }: Parts): GraphQLSchema {
  const { blueprint, schema } = gateway;
  const authorizer = createAuthorizer<Context>({ policy: {}, actor: blueprint.application.actor });
  const access = readSdl(packagePath('schema', 'access.graphql'));
  return authorizer.guard(
    makeExecutableSchema({
      typeDefs: buildSchemaFrom([parse(authorizer.typeDefs), parse(BASE), access]),
      resolvers: accessResolvers(blueprint, settings, logger, schema),
    }),
  );
}

/** No field of it is an upstream's, so there is nothing to plan. */
function servedAlone(schema: GraphQLSchema): Served {
  const executor: Served['executor'] = {
    execute: async ({ document, definition, variables }, contextValue) =>
      execute({
        schema,
        document,
        operationName: definition.name?.value,
        variableValues: variables.coerced,
        contextValue,
      }),
  };
  return { schema, executor, trusted: undefined, metrics: undefined };
}
