import type { IncomingHttpHeaders } from 'node:http';
import { buildConnector, Pool, type Dispatcher } from 'undici';
import type { CallConfig } from '../config';

export interface HttpAnswer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
}

/** The errors of connections that had carried an answer before. */
const ofReusedConnections = new WeakSet<Error>();

/** The service may have closed an idle connection just as the request was written to it. */
class StaleConnectionError extends Error {}

/** Kept-alive connections to one service. It follows no redirect, which could repeat a mutation. */
export class HttpClient {
  private readonly url: URL;
  private readonly keptAlive: Pool;
  private readonly singleUse: Pool;

  constructor(private readonly config: CallConfig) {
    this.url = new URL(config.url);
    // One timer of our own covers the whole answer.
    const options = { connect: connector(config), headersTimeout: 0, bodyTimeout: 0 };
    this.keptAlive = new Pool(this.url.origin, options);
    this.singleUse = new Pool(this.url.origin, { ...options, pipelining: 0 });
  }

  /** A repeatable request is sent once more if its reused connection is reset before any answer. */
  async post(
    body: string,
    headers: IncomingHttpHeaders,
    isRepeatable: boolean,
  ): Promise<HttpAnswer> {
    const { pathname, search } = this.url;
    const request = { path: pathname + search, method: 'POST', headers, body };
    const deadline = performance.now() + this.config.timeoutMs;
    try {
      return await this.exchange(this.keptAlive, request, this.config.timeoutMs);
    } catch (error) {
      if (!isRepeatable || !(error instanceof StaleConnectionError)) throw error;
      // On a new connection, since the other idle ones may be as dead.
      return this.exchange(this.singleUse, request, deadline - performance.now());
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.keptAlive.destroy(), this.singleUse.destroy()]);
  }

  private exchange(
    pool: Pool,
    request: Dispatcher.DispatchOptions,
    timeLeftMs: number,
  ): Promise<HttpAnswer> {
    const { timeoutMs, maxResponseBytes } = this.config;
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let size = 0;
      let status = 0;
      let headers: IncomingHttpHeaders = {};
      let controller: Dispatcher.DispatchController | undefined;
      let timeout: Error | undefined;
      const timer = setTimeout(() => {
        reject((timeout = new Error(`It did not answer within timeoutMs (${timeoutMs}).`)));
        controller?.abort(timeout);
      }, timeLeftMs);

      pool.dispatch(request, {
        onRequestStart(started) {
          controller = started;
          if (timeout) started.abort(timeout);
        },
        onResponseStart(_, statusCode, received) {
          status = statusCode;
          headers = received;
        },
        onResponseData(running, chunk) {
          if ((size += chunk.length) <= maxResponseBytes) chunks.push(chunk);
          else
            running.abort(new Error(`Its answer exceeds maxResponseBytes (${maxResponseBytes}).`));
        },
        onResponseEnd() {
          clearTimeout(timer);
          const text = Buffer.concat(chunks, size).toString();
          resolve({ status, headers, text: text.startsWith('\uFEFF') ? text.slice(1) : text });
        },
        onResponseError(_, cause) {
          clearTimeout(timer);
          const isStale = status === 0 && ofReusedConnections.has(cause);
          reject(
            isStale ? new StaleConnectionError('Its connection was reset.', { cause }) : cause,
          );
        },
      });
    });
  }
}

/** undici does not tell a request whether its connection is new, but hands it the socket's error. */
function connector({ timeoutMs }: CallConfig): buildConnector.connector {
  const connect = buildConnector({ timeout: timeoutMs });
  return (options, callback) =>
    connect(options, (...outcome) => {
      const [, socket] = outcome;
      socket?.on('error', (error: NodeJS.ErrnoException) => {
        const isReset = ['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'].includes(error.code ?? '');
        if (isReset && socket.bytesRead > 0) ofReusedConnections.add(error);
      });
      callback(...outcome);
    });
}
