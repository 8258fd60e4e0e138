import { Socket } from 'node:net';
import type { ClientConfig } from 'pg';

export const CONNECT_TIMEOUT_MS = 10_000;
const TCP_KEEP_ALIVE_MS = 10_000;
const SHUTDOWN_MS = 15_000;
const OVERTIME_MS = 2000;

/**
 * The way to PostgreSQL that all pools share. pg waits for an answer for ever, so cutting its
 * sockets is the only way to get back the work and the connections that are stuck.
 */
export class Link {
  private readonly sockets = new Set<Socket>();
  private deadline: number | undefined;

  constructor(readonly url: string) {}

  /** `name` shows in `pg_stat_activity`. */
  configFor(name: string): ClientConfig {
    return {
      connectionString: this.url,
      application_name: name,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: TCP_KEEP_ALIVE_MS,
      stream: () => {
        const socket = new Socket();
        this.sockets.add(socket);
        return socket.once('close', () => this.sockets.delete(socket));
      },
    };
  }

  /** Fails each running statement, and so undoes its transaction. The pools connect anew. */
  cut(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  /** Awaits a step of the shutdown. The steps share a deadline, past which each gets little time. */
  async hurry(step: Promise<unknown>): Promise<void> {
    this.deadline ??= performance.now() + SHUTDOWN_MS;
    const cutAgain = (): void => {
      this.cut();
      timer = setTimeout(cutAgain, OVERTIME_MS / 10);
    };
    let timer = setTimeout(cutAgain, Math.max(this.deadline - performance.now(), OVERTIME_MS));
    try {
      await step;
    } finally {
      clearTimeout(timer);
    }
  }
}
