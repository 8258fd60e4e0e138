import { Readable } from 'node:stream';
import { createClient, type Client } from 'graphql-ws';
import { WebSocket } from 'ws';
import { readKeys } from '../../directives/runtime/ids';
import type { UpstreamConfig } from '../upstream';
import { toResult, type Request, type Result } from './result';

const MAX_WAITING_EVENTS = 1000;

/**
 * Runs a subscription on a socket of its own, since the token belongs to the socket.
 * A failure is its last item.
 */
export function listen(
  config: UpstreamConfig,
  request: Request,
  token: string | undefined,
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

  const client = connect(config, token);
  const unsubscribe = client.subscribe(request, {
    next(answer) {
      try {
        if (events.readableLength >= MAX_WAITING_EVENTS) {
          throw new Error('It sends events faster than the client takes them.');
        }
        if (isOpen) events.push(toResult(answer));
      } catch (failure) {
        close(failure);
      }
    },
    error: close,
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

function connect(config: UpstreamConfig, token: string | undefined): Client {
  const { url, subscriptionUrl = url.replace(/^http/i, 'ws'), timeoutMs } = config;
  const headers = token ? { authorization: `Bearer ${token}` } : undefined;
  const options = { headers, handshakeTimeout: timeoutMs, maxPayload: config.maxResponseBytes };
  let pongDeadline: NodeJS.Timeout | undefined;

  const client = createClient({
    url: subscriptionUrl,
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, options);
      }

      /** A service that hangs never answers the closing handshake. */
      override close(code?: number, reason?: string): void {
        super.close(code, reason);
        setTimeout(() => this.terminate(), Math.min(timeoutMs, 1000)).unref();
      }
    },
    connectionParams: headers,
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
