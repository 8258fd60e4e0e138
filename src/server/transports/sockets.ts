import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  type DocumentNode,
  type ExecutionArgs,
  type GraphQLSchema,
} from 'graphql';
import { CloseCode, makeServer, type OperationResult, type SubscribePayload } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Caller } from '../caller';
import type { Logger } from '../logger';
import { syntaxError } from '../operations/errors';
import type { Operations, Outcome } from '../operations/operations';
import type { Settings } from '../settings';
import { SocketLoad } from './socket-load';

const KEEP_ALIVE_MS = 15_000;
/** A close frame holds 123 bytes of reason, and graphql-ws quotes a client's id in one. */
const MAX_REASON_BYTES = 123;

const MAX_UNREAD_BYTES = 16 * 1024 * 1024;

type Upgrade = Pick<Caller, 'address' | 'headers'>;

interface Peer {
  readonly upgrade: Upgrade;
  readonly load: SocketLoad;
}

/** Speaks graphql-ws on a socket. Each operation on it is authenticated anew. */
export function createSocketHandler(
  schema: GraphQLSchema,
  operations: Operations,
  settings: Settings,
  logger: Logger,
): (socket: WebSocket, upgrade: Upgrade) => void {
  const server = makeServer<Record<string, unknown>, Peer>({
    async onSubscribe(connection, _, payload) {
      const query = operations.trusted?.textOf(payload) ?? payload.query;
      if (query instanceof GraphQLError) return [query];
      const document = parseQuery(query, settings.maxTokens);
      if (document instanceof GraphQLError) return [document];
      const { upgrade, load } = connection.extra;
      const isStream = isSubscription(document, payload);
      const crowded = load.refusal(isStream, Object.keys(connection.subscriptions).length - 1);
      if (crowded) return [crowded];

      const { operationName, variables } = payload;
      const caller = callerOf(upgrade, connection.connectionParams);
      const outcome = await load.carry(isStream, () =>
        operations.run({ document, operationName, variables }, caller),
      );
      if (!outcome.events && outcome.result.data === undefined) return outcome.result.errors;
      return { schema, document, operationName, rootValue: outcome };
    },
    execute: answer,
    subscribe: answer,
  });

  return (socket, upgrade) => {
    const load = new SocketLoad(settings.maxSubscriptions, settings.maxCost);
    const closed = server.opened(
      {
        protocol: socket.protocol,
        send: (data) => send(socket, data),
        close: (code, reason) => socket.close(code, fitReason(reason)),
        onMessage: (receive) =>
          socket.on('message', (data: Buffer) => {
            receive(data.toString()).catch((err: unknown) => {
              if (isClientsFault(err)) {
                return socket.close(CloseCode.BadRequest, 'Invalid message received');
              }
              logger.error({ err }, 'A socket message could not be handled');
              socket.close(CloseCode.InternalServerError, 'Internal server error');
            });
          }),
      },
      { upgrade, load },
    );
    keepAlive(socket);
    socket.once('close', (code, reason) => {
      Promise.all([closed(code, reason.toString()), load.close()]).catch((err: unknown) => {
        logger.error({ err }, "A socket's subscriptions could not be ended");
      });
    });
  };
}

function callerOf(
  { address, headers }: Upgrade,
  parameters: Readonly<Record<string, unknown>> | undefined,
): Caller {
  const authorization = parameters?.authorization ?? parameters?.Authorization;
  return {
    authorization,
    tenant: parameters?.['x-tenant-id'],
    address,
    headers: typeof authorization === 'string' ? { ...headers, authorization } : headers,
    addResponseHeader: () => undefined,
    canStream: true,
  };
}

/** Resolves once the data has left, so a slow reader holds its own streams back. */
function send(socket: WebSocket, data: string): Promise<void> {
  if (socket.bufferedAmount > MAX_UNREAD_BYTES) socket.terminate();
  return new Promise((resolve) => socket.send(data, () => resolve()));
}

/** graphql-ws throws on a message that only a server may send, and on a ping too deep to echo. */
function isClientsFault(error: unknown): boolean {
  return /^(Error: Unexpected message of type|RangeError: Maximum call stack)/.test(String(error));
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

function fitReason(reason = ''): string {
  const { read } = new TextEncoder().encodeInto(reason, new Uint8Array(MAX_REASON_BYTES));
  return reason.slice(0, read);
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
