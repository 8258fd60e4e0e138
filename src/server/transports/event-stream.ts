import type { ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { ExecutionResult } from 'graphql';
import { stringifyJson } from '../../json';

const KEEP_ALIVE_MS = 15_000;
const COMMENT = ':\n\n';

/** One response of server-sent events, in the form of the graphql-sse protocol. */
export class EventStream {
  private readonly response: ServerResponse;
  private hasRead = true;

  /** Sends the headers. The client must still be there. */
  constructor(reply: FastifyReply, onClose: () => void) {
    const response = (this.response = reply.hijack().raw);
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      if (value !== undefined) response.setHeader(name, value);
    }
    response.writeHead(200, {
      'content-type': 'text/event-stream; charset=utf-8',
      // A proxy that compresses or buffers would hold the events back.
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
    response.write(COMMENT);

    const timer = setInterval(() => this.keepAlive(), KEEP_ALIVE_MS);
    response.on('drain', () => (this.hasRead = true));
    response.once('close', () => {
      clearInterval(timer);
      onClose();
    });
  }

  get isOpen(): boolean {
    return !this.response.writableEnded && !this.response.destroyed;
  }

  /** Resolves once there is room for more, so a slow reader holds its own stream back. */
  async next(result: ExecutionResult): Promise<void> {
    const { response } = this;
    if (!this.isOpen || response.write(`event: next\ndata: ${stringifyJson(result)}\n\n`)) return;
    await new Promise<void>((resolve) => {
      const go = (): void => {
        response.off('drain', go).off('close', go);
        resolve();
      };
      response.on('drain', go).on('close', go);
    });
  }

  complete(): void {
    if (this.isOpen) this.response.end('event: complete\ndata:\n\n');
  }

  /** Without `complete`, a client knows that there is more, and connects again. */
  interrupt(): void {
    if (this.isOpen) this.response.end();
  }

  /** A client that has left its backlog unread since the last turn is cut, as on a socket. */
  private keepAlive(): void {
    const { response } = this;
    const isBehind = response.writableLength > 0;
    if (isBehind && !this.hasRead) return void response.destroy();
    this.hasRead = !isBehind;
    if (!isBehind && this.isOpen) response.write(COMMENT);
  }
}
