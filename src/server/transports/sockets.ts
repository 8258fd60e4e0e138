import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  type DocumentNode,
  type ExecutionArgs,
  type GraphQLSchema,
} from 'graphql';
import {
  CloseCode,
  makeServer,
  type Context as Connection,
  type OperationResult,
  type SubscribePayload,
} from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Logger } from '../logger';
import { requestError, syntaxError } from '../operations/errors';
import type { Operations, Outcome } from '../operations/operations';
import type { Settings } from '../settings';

const KEEP_ALIVE_MS = 15_000;

interface Peer {
  readonly address: string;
  /** The ids of its subscriptions. Some may have ended. */
  readonly subscriptions: Set<string>;
}

/** Speaks graphql-ws on a socket. Each operation on it is authenticated anew. */
export function createSocketHandler(
  schema: GraphQLSchema,
  operations: Operations,
  settings: Settings,
  logger: Logger,
): (socket: WebSocket, address: string) => void {
  const server = makeServer<Record<string, unknown>, Peer>({
    async onSubscribe(connection, id, payload) {
      const document = parseQuery(payload.query, settings.maxTokens);
      if (document instanceof GraphQLError) return [document];
      const crowded = checkCapacity(connection, id, isSubscription(document, payload), settings);
      if (crowded) return [crowded];

      const { operationName, variables } = payload;
      const { authorization, Authorization } = connection.connectionParams ?? {};
      const { address } = connection.extra;
      const outcome = await operations.run(
        { document, operationName, variables },
        { authorization: authorization ?? Authorization, address, canStream: true },
      );
      if (!outcome.events && outcome.result.data === undefined) return outcome.result.errors;
      return { schema, document, operationName, rootValue: outcome };
    },
    execute: answer,
    subscribe: answer,
  });

  return (socket, address) => {
    const closed = server.opened(
      {
        protocol: socket.protocol,
        // Resolves once the data has left, so a slow reader holds its own streams back.
        send: (data) => new Promise((resolve) => socket.send(data, () => resolve())),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (receive) =>
          socket.on('message', (data: Buffer) => {
            receive(data.toString()).catch((err: unknown) => {
              logger.error({ err }, 'A socket message could not be handled');
              socket.close(CloseCode.InternalServerError, 'Internal server error');
            });
          }),
      },
      { address, subscriptions: new Set() },
    );
    keepAlive(socket);
    socket.once('close', (code, reason) => {
      closed(code, reason.toString()).catch((err: unknown) => {
        logger.error({ err }, "A socket's subscriptions could not be ended");
      });
    });
  };
}

/** The operation has run in `onSubscribe`, the only hook that can answer with an error message. */
function answer({ rootValue }: ExecutionArgs): OperationResult {
  const outcome = rootValue as Outcome;
  return outcome.events ?? outcome.result;
}

function parseQuery(query: string, maxTokens: number): DocumentNode | GraphQLError {
  try {
    return parse(query, { maxTokens });
  } catch (error) {
    return syntaxError(error);
  }
}

function isSubscription(document: DocumentNode, { operationName }: SubscribePayload): boolean {
  return getOperationAST(document, operationName)?.operation === OperationTypeNode.SUBSCRIPTION;
}

/** Allows so many subscriptions on a socket, and as many unanswered queries beside them. */
function checkCapacity(
  { subscriptions: open, extra: { subscriptions } }: Connection<Record<string, unknown>, Peer>,
  id: string,
  isStream: boolean,
  { maxSubscriptions }: Settings,
): GraphQLError | undefined {
  subscriptions.delete(id);
  for (const known of subscriptions) if (!(known in open)) subscriptions.delete(known);

  const others = isStream ? subscriptions.size : Object.keys(open).length - subscriptions.size - 1;
  if (others < maxSubscriptions) {
    if (isStream) subscriptions.add(id);
    return undefined;
  }
  const [reason, what] = isStream
    ? ['TOO_MANY_SUBSCRIPTIONS', 'subscriptions']
    : ['TOO_MANY_OPERATIONS', 'unanswered queries and mutations'];
  return requestError(
    'RATE_LIMITED',
    reason,
    `A socket may have ${maxSubscriptions} ${what} at once.`,
  );
}

function keepAlive(socket: WebSocket): void {
  let hasAnswered = true;
  const timer = setInterval(() => {
    if (!hasAnswered) return socket.terminate();
    hasAnswered = false;
    socket.ping();
  }, KEEP_ALIVE_MS);
  socket.on('pong', () => (hasAnswered = true));
  socket.once('close', () => clearInterval(timer));
}
