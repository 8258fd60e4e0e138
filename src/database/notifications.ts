import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import type { EntityManager } from 'typeorm';
import { CONNECT_TIMEOUT_MS } from './connection';

const CHANNEL = 'usher';
const RECONNECT_MS = 250;
const HEARTBEAT_MS = 10_000;

/** Tells every replica that something about a topic has changed, once the transaction commits. */
export async function announce(db: EntityManager, topic: string): Promise<void> {
  await db.query('SELECT pg_notify($1, $2)', [CHANNEL, topic]);
}

/**
 * Hears announcements over one LISTEN connection. They carry no data: a listener reads the
 * present state. So what was missed during an outage is made up for by waking everyone.
 */
export class Notifications {
  private readonly listeners = new Map<string, Set<() => void>>();
  private readonly closing = new AbortController();
  private client: Client | undefined;

  private constructor(
    private readonly url: string,
    private readonly onError: (error: unknown) => void,
  ) {}

  static async open(url: string, onError: (error: unknown) => void): Promise<Notifications> {
    const notifications = new Notifications(url, onError);
    await notifications.connect();
    return notifications;
  }

  get isConnected(): boolean {
    return this.client !== undefined;
  }

  /** Returns how to stop listening. */
  listen(topic: string, wake: () => void): () => void {
    const listener = (): void => wake();
    const listeners = this.listeners.get(topic) ?? new Set();
    this.listeners.set(topic, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.listeners.delete(topic);
    };
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.client?.end();
  }

  private async connect(): Promise<void> {
    const client = new Client({
      connectionString: this.url,
      application_name: 'usher notifications',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: HEARTBEAT_MS,
    });
    client.on('error', this.onError);
    client.on('notification', ({ payload = '' }) => this.wake(payload));
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      this.closing.signal.throwIfAborted();
    } catch (error) {
      await client.end();
      throw error;
    }

    // A connection that a firewall has dropped looks quiet, not broken.
    const heartbeat = setInterval(() => {
      client.query('SELECT 1').catch(() => client.end());
    }, HEARTBEAT_MS);
    client.once('end', () => {
      clearInterval(heartbeat);
      this.client = undefined;
      void this.reconnect();
    });
    this.client = client;
  }

  private async reconnect(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted && !this.isConnected) {
      // The loss has been reported, and /readyz shows that it lasts.
      await sleep(RECONNECT_MS, undefined, { signal })
        .then(() => this.connect())
        .catch(() => undefined);
    }
    if (!signal.aborted) for (const topic of [...this.listeners.keys()]) this.wake(topic);
  }

  private wake(topic: string): void {
    for (const listener of [...(this.listeners.get(topic) ?? [])]) listener();
  }
}
