import { setImmediate } from 'node:timers/promises';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import websocket from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import { handleProtocols } from 'graphql-ws';
import type { Core } from '../core';
import type { Logger } from '../logger';
import { serveMcp } from '../mcp/route';
import { Operations } from '../operations/operations';
import type { Settings } from '../settings';
import { createApollo } from './apollo';
import { createSocketHandler } from './sockets';

const GOING_AWAY = 1001;

/** Serves `/graphql` over HTTP and WebSocket, and `/mcp`, whose tools are operations too. */
export async function serveGraphQL(
  app: FastifyInstance,
  { schema, services, trusted, metrics }: Core,
  settings: Settings,
  logger: Logger,
): Promise<void> {
  const operations = new Operations(schema, services, settings, logger, trusted, metrics);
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
    context: ({ headers, ip }) =>
      Promise.resolve({
        authorization: headers.authorization,
        tenant: headers['x-tenant-id'],
        address: ip,
        canStream: false,
      }),
  });
  const handleSocket = createSocketHandler(schema, operations, settings, logger);
  app.route({
    method: 'GET',
    url: '/graphql',
    handler,
    wsHandler: (socket, { ip }) => handleSocket(socket, ip),
  });
  // Apollo answers the other methods with 405.
  app.route({ method: ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'], url: '/graphql', handler });

  serveMcp(app, operations, services, logger);
}
