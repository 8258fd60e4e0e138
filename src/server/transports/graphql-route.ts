import { setImmediate } from 'node:timers/promises';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import websocket from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { handleProtocols } from 'graphql-ws';
import type { Logger } from '../logger';
import type { Operations } from '../operations/operations';
import type { Settings } from '../settings';
import { createApollo } from './apollo';
import { callerOf } from './http-caller';
import { createSocketHandler } from './sockets';

const GOING_AWAY = 1001;

/** Serves `/graphql` over HTTP and WebSocket. */
export async function serveGraphQL(
  app: FastifyInstance,
  schema: GraphQLSchema,
  operations: Operations,
  settings: Settings,
  logger: Logger,
): Promise<void> {
  const apollo = createApollo(schema, operations, settings, logger);
  await apollo.start();
  app.addHook('onClose', async () => {
    // An operation runs on after its client has hung up.
    await operations.drain();
    await apollo.stop();
  });

  await app.register(websocket, {
    options: { maxPayload: settings.maxBodyBytes, handleProtocols },
    // ws has already closed the socket, with the code for what its client did wrong.
    errorHandler: (err) => logger.debug({ err }, 'A socket failed'),
    async preClose() {
      await operations.drain();
      // One more turn, in which their answers are sent.
      await setImmediate();
      for (const socket of app.websocketServer.clients) socket.close(GOING_AWAY, 'Shutting down');
    },
  });

  const handler = fastifyApolloHandler(apollo, {
    context: (request, reply) => Promise.resolve(callerOf(request, reply)),
  });
  const handleSocket = createSocketHandler(schema, operations, settings, logger);
  app.route({
    method: 'GET',
    url: '/graphql',
    handler,
    wsHandler: (socket, { ip, headers }) => handleSocket(socket, { address: ip, headers }),
  });
  // Apollo answers the other methods with 405.
  app.route({ method: ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'], url: '/graphql', handler });
}
