import { setImmediate } from 'node:timers/promises';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import websocket from '@fastify/websocket';
import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { handleProtocols } from 'graphql-ws';
import type { Logger } from '../logger';
import type { Operations } from '../operations/operations';
import type { Settings } from '../settings';
import { createApollo } from './apollo';
import { createBatchHandler } from './batches';
import { callerOf } from './http-caller';
import { parseJsonBodies } from './json-bodies';
import { malformed } from './requests';
import { refuse } from './responses';
import { createSocketHandler } from './sockets';
import { SseTransport } from './sse';

const GOING_AWAY = 1001;
/** A client in that mode starts with an empty PUT. */
const NO_SINGLE_CONNECTION =
  'This server supports only GET/POST requests. For graphql-sse, set "singleConnection: false".';

/** Serves `/graphql` over HTTP, server-sent events and WebSocket. */
export async function serveGraphQL(
  app: FastifyInstance,
  schema: GraphQLSchema,
  operations: Operations,
  settings: Settings,
  logger: Logger,
): Promise<void> {
  const apollo = createApollo(schema, operations, logger);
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

  const sse = new SseTransport(operations, logger);
  app.addHook('preClose', async () => {
    await operations.drain();
    sse.close();
  });

  const answerBatch = createBatchHandler(operations, settings.maxCost);
  const answerOne = fastifyApolloHandler(apollo, {
    context: (request, reply) => Promise.resolve({ caller: callerOf(request, reply), reply }),
  });
  const handler: RouteHandlerMethod = (request, reply) => {
    const { method, body } = request;
    if (method === 'PUT' && body === undefined) {
      return refuse(reply.header('allow', 'GET, POST'), 405, malformed(NO_SINGLE_CONNECTION));
    }
    if (method === 'POST' && Array.isArray(body)) return answerBatch(body, request, reply);
    const streamed = sse.read(request);
    return streamed ? sse.answer(streamed, request, reply) : answerOne.call(app, request, reply);
  };
  const handleSocket = createSocketHandler(schema, operations, settings, logger);

  // In a scope of their own, so that no other route gets exact numbers.
  await app.register((routes, _, done) => {
    parseJsonBodies(routes);
    routes.route({
      method: 'GET',
      url: '/graphql',
      handler,
      wsHandler: (socket, { ip, headers }) => handleSocket(socket, { address: ip, headers }),
    });
    // Apollo answers the other methods with 405.
    routes.route({
      method: ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'],
      url: '/graphql',
      handler,
    });
    done();
  });
}
