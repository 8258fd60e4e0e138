import type { WebSocket } from 'ws';

/** A socket's messages, in the groups in which they have piled up. It reads no more meanwhile. */
export class Inbox implements AsyncIterable<Buffer[]> {
  private messages: Buffer[] = [];
  private bytes = 0;
  private isClosed = false;
  private resume: (() => void) | undefined;

  constructor(
    private readonly socket: WebSocket,
    maxBytes: number,
  ) {
    socket.on('message', (data: Buffer) => {
      if (this.isClosed) return;
      this.messages.push(data);
      // An empty message takes memory too.
      if ((this.bytes += data.length + 16) > maxBytes) socket.pause();
      this.resume?.();
    });
    socket.once('close', () => this.close());
  }

  /** What has arrived by now is still handed out. */
  close(): void {
    this.isClosed = true;
    this.socket.resume();
    this.resume?.();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer[]> {
    while (!this.isClosed || this.messages.length > 0) {
      if (this.messages.length === 0) await new Promise<void>((wake) => (this.resume = wake));
      const { messages } = this;
      [this.messages, this.bytes] = [[], 0];
      this.socket.resume();
      yield messages;
    }
  }
}
