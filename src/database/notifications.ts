import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import type { EntityManager } from 'typeorm';
import { CONNECT_TIMEOUT_MS, type Link } from './link';

const CHANNEL = 'usher';
const RECONNECT_MS = 250;
const HEARTBEAT_MS = 2000;
/** Counted in beats, not in time, so that a pause of this process is not taken for silence. */
const SILENT_BEATS = 5;

/** Tells every replica that something about each topic has changed, once the transaction commits. */
export async function announce(db: EntityManager, ...topics: string[]): Promise<void> {
  await db.query('SELECT pg_notify($1, unnest($2::text[]))', [CHANNEL, topics]);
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
    private readonly link: Link,
    private readonly onError: (error: unknown) => void,
  ) {}

  static async open(link: Link, onError: (error: unknown) => void): Promise<Notifications> {
    const notifications = new Notifications(link, onError);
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
      ...this.link.configFor('usher notifications'),
      query_timeout: CONNECT_TIMEOUT_MS,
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

    const heartbeat = this.watchForSilence(client);
    client.once('end', () => {
      clearInterval(heartbeat);
      this.client = undefined;
      void this.reconnect();
    });
    this.client = client;
  }

  /** After a failover or a firewall's drop, connections look quiet, not broken: the pools' too. */
  private watchForSilence(client: Client): NodeJS.Timeout {
    let unanswered = 0;
    return setInterval(() => {
      if (++unanswered === 1) {
        client.query('SELECT 1').then(
          () => (unanswered = 0),
          () => undefined,
        );
      } else if (unanswered > SILENT_BEATS) {
        this.onError(new Error('PostgreSQL has stopped answering. Its connections are cut.'));
        this.link.cut();
      }
    }, HEARTBEAT_MS);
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
