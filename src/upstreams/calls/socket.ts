import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import { createClient, MessageType, type Client, type Message } from 'graphql-ws';
import { WebSocket } from 'ws';
import { readKeys } from '../../directives/runtime/ids';
import { parseJson, stringifyJson } from '../../json';
import type { CallConfig } from '../config';
import { toResult, type Request, type Result } from './result';

const MAX_WAITING_EVENTS = 1000;
/** The status that stands for graphql-ws's `error` message. */
const REFUSED = 400;

/**
 * Runs a subscription on a socket of its own, since the token belongs to the socket.
 * A failure is its last item.
 */
export function listen(
  config: CallConfig,
  request: Request,
  headers: IncomingHttpHeaders,
): AsyncIterableIterator<Result | Error> {
  const events = new Readable({ objectMode: true, read: () => undefined });
  let isOpen = true;
  const close = (failure?: unknown): void => {
    if (!isOpen) return;
    isOpen = false;
    if (failure !== undefined) events.push(toError(failure));
    events.push(null);
    unsubscribe();
    // It rejects if the socket never opened, and then there is nothing to close.
    Promise.resolve(client.dispose()).catch(() => undefined);
  };

  // graphql-ws has rounded the numbers of the message that it hands on, so that is read again.
  let received = '';
  const payload = (): unknown => readKeys(parseJson(received), ['payload']);
  const push = (read: () => Result | undefined): void => {
    try {
      if (events.readableLength >= MAX_WAITING_EVENTS) {
        throw new Error('It sends events faster than the client takes them.');
      }
      const result = read();
      if (!result) throw new Error('Its event is not a GraphQL result.');
      if (isOpen) events.push(result);
    } catch (failure) {
      close(failure);
    }
  };

  const client = connect(config, request, headers, (text) => (received = text));
  const unsubscribe = client.subscribe(request, {
    next: () => push(() => toResult(payload(), 200)),
    error(failure) {
      if (config.errors === 'mask' || !Array.isArray(failure)) return close(failure);
      push(() => toResult({ errors: payload() }, REFUSED));
      close();
    },
    complete: () => close(),
  });

  const items: AsyncIterator<Result | Error> = events[Symbol.asyncIterator]();
  return {
    next: () => items.next(),
    return() {
      close();
      return Promise.resolve({ done: true, value: undefined });
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

function connect(
  config: CallConfig,
  request: Request,
  headers: IncomingHttpHeaders,
  onMessage: (text: string) => void,
): Client {
  const { url, subscriptionUrl = url.replace(/^http/i, 'ws'), timeoutMs } = config;
  const options = { headers, handshakeTimeout: timeoutMs, maxPayload: config.maxResponseBytes };
  let pongDeadline: NodeJS.Timeout | undefined;

  const client = createClient({
    // With a fragment, the socket's constructor would throw where nothing catches it.
    url: subscriptionUrl.replace(/#.*/s, ''),
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, options);
        this.on('message', (data: Buffer) => onMessage(data.toString()));
      }

      /** Writes the request again, since graphql-ws has rounded its variables. */
      override send(text: string): void {
        const message = JSON.parse(text) as Message;
        const isRequest = message.type === MessageType.Subscribe;
        super.send(isRequest ? stringifyJson({ ...message, payload: request }) : text);
      }

      /** A service that hangs never answers the closing handshake. */
      override close(code?: number, reason?: string): void {
        super.close(code, reason);
        setTimeout(() => this.terminate(), Math.min(timeoutMs, 1000)).unref();
      }
    },
    // Hasura reads them under `headers`, and most others at the top.
    connectionParams: Object.keys(headers).length > 0 ? { ...headers, headers } : undefined,
    retryAttempts: 0,
    connectionAckWaitTimeout: timeoutMs,
    keepAlive: timeoutMs,
    on: {
      ping(isReceived) {
        if (!isReceived) pongDeadline = setTimeout(() => client.terminate(), timeoutMs);
      },
      pong(isReceived) {
        if (isReceived) clearTimeout(pongDeadline);
      },
      closed: () => clearTimeout(pongDeadline),
    },
  });
  return client;
}

/** graphql-ws fails with an error, a socket's event, or a list of GraphQL errors. */
function toError(failure: unknown): Error {
  if (failure instanceof Error) return failure;
  // Only text and numbers, since the upstream may have nested anything there, to any depth.
  const details = [failure]
    .flat()
    .flatMap((item) => ['code', 'reason', 'message'].map((key) => readKeys(item, [key])))
    .filter((detail) => typeof detail === 'string' || typeof detail === 'number');
  return new Error(`Its subscription ended: ${JSON.stringify(details)}`);
}
