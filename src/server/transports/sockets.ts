import { GraphQLError, OperationTypeNode, type ExecutionArgs, type GraphQLSchema } from 'graphql';
import { CloseCode, makeServer, type OperationResult } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { mayHoldExactNumber, stringifyJson } from '../../json';
import type { Caller } from '../caller';
import type { Logger } from '../logger';
import type { Operations, Outcome } from '../operations/operations';
import type { Settings } from '../settings';
import { kindOf, restoreDigits } from './requests';
import { SocketLoad } from './socket-load';
import { keepAlive, send } from './websocket';

/** A close frame holds 123 bytes of reason, and graphql-ws quotes a client's id in one. */
const MAX_REASON_BYTES = 123;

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
      const document = operations.documents.read(payload);
      if (document instanceof GraphQLError) return [document];
      const { upgrade, load } = connection.extra;
      const { operationName, variables } = payload;
      const request = { document, operationName, variables };
      const isStream = kindOf(request) === OperationTypeNode.SUBSCRIPTION;
      const crowded = load.refusal(isStream, Object.keys(connection.subscriptions).length - 1);
      if (crowded) return [crowded];

      const caller = callerOf(upgrade, connection.connectionParams);
      const outcome = await load.carry(isStream, () => operations.run(request, caller));
      if (!outcome.events && outcome.result.data === undefined) return outcome.result.errors;
      return { schema, document, operationName, rootValue: outcome };
    },
    execute: answer,
    subscribe: answer,
    // graphql-ws writes with JSON.stringify, which rounds. So it gets each message as one string.
    jsonMessageReplacer: (_: string, message: unknown) => stringifyJson(message),
  });

  return (socket, upgrade) => {
    const load = new SocketLoad(settings.maxSubscriptions, settings.maxCost);
    const closed = server.opened(
      {
        protocol: socket.protocol,
        send: (data) => send(socket, String(JSON.parse(data))),
        close: (code, reason) => socket.close(code, fitReason(reason)),
        onMessage: (receive) =>
          socket.on('message', (data: Buffer) => {
            receive(readMessage(data.toString())).catch((err: unknown) => {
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
    transport: 'websocket',
  };
}

/** graphql-ws would round the numbers in a text, but takes a message that is parsed already too. */
function readMessage(text: string): string {
  if (!mayHoldExactNumber(text)) return text;
  try {
    const message: unknown = JSON.parse(text);
    restoreDigits(text, message, payloadOf);
    // Its types admit only text.
    return typeof message === 'object' ? (message as unknown as string) : text;
  } catch {
    // No JSON, for which it closes the socket.
    return '';
  }
}

function payloadOf(message: unknown): unknown[] {
  return typeof message === 'object' && message && 'payload' in message ? [message.payload] : [];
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

function fitReason(reason = ''): string {
  const { read } = new TextEncoder().encodeInto(reason, new Uint8Array(MAX_REASON_BYTES));
  return reason.slice(0, read);
}
