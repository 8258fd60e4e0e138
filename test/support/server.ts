import type { Config } from '../../src/server/config';
import { createLogger } from '../../src/server/logger';
import { startBuiltInServer } from '../../src/areas/application/server';
import { readBuiltInSettings } from '../../src/areas/application/settings';
import { register } from './account';
import { Client } from './client';
import { createTestDatabase } from './database';
import { eventually } from './eventually';

export { PASSWORD } from './account';
export { eventually };

export interface TestOptions {
  /** Environment variables. Rate limits are off unless they are set here. */
  env?: Record<string, string>;
  isDemo?: boolean;
  config?: Config;
}

/** A real server on a free port of loopback. */
export class TestServer {
  server: Awaited<ReturnType<typeof startBuiltInServer>>;
  databaseUrl: string;
  /** Each line of its log, parsed. */
  readonly logs = [];
  private readonly closers = [];
  private starting: Promise<this> | undefined;

  get url() {
    return this.server.url;
  }

  /** Without `env.DATABASE_URL`, on a new database that goes when the server stops. */
  start(options: TestOptions = {}) {
    return (this.starting = this.open(options));
  }

  private async open({ env = {}, ...options }: TestOptions) {
    if (env.DATABASE_URL) {
      this.databaseUrl = env.DATABASE_URL;
    } else {
      const database = await createTestDatabase();
      this.databaseUrl = database.url;
      this.closers.unshift(database.drop);
    }
    const settings = readBuiltInSettings(
      { PORT: '0', USHER_RATE_LIMITS: 'off', DATABASE_URL: this.databaseUrl, ...env },
      options,
    );
    const logger = createLogger('info', { write: (line) => this.logs.push(JSON.parse(line)) });
    this.server = await startBuiltInServer(settings, logger);
    this.closers.unshift(this.server.stop);
    return this;
  }

  async stop() {
    // A start that outlasted its hook would go on without its database, and never be stopped.
    await this.starting?.catch(() => {});
    for (const close of this.closers.splice(0)) await close();
  }

  /** A client with this token, or with none. */
  client(token?: string, extras?: Record<string, string>) {
    const client = new Client(this.url, token, extras);
    this.closers.unshift(() => client.close());
    return client;
  }

  /** Registers an account, and gives a client that is signed in to it. */
  async account(role = 'USER') {
    const account = await register((token) => this.client(token));
    if (role !== 'USER')
      await this.sql('UPDATE users SET role = $1 WHERE id = $2', [role, account.id]);
    return account;
  }

  sql(statement: string, parameters?: unknown[]) {
    return this.server.core.services.database.query(statement, parameters);
  }

  /** The audit events that match a condition, in order, with the waiting batch written first. */
  async events(condition = 'true', parameters?: unknown[]) {
    await this.server.core.services.auditLog.flush();
    return this.sql(`SELECT * FROM events WHERE ${condition} ORDER BY sequence`, parameters);
  }

  /** Waits until the server has so many listeners on a topic, as a started subscription has. */
  listening(topic: string, count = 1) {
    const { listeners } = this.server.core.services.notifications;
    return eventually(() => expect(listeners.get(topic)?.size ?? 0).toBe(count));
  }
}

/** They stop in reverse order, because a later one may use an earlier one's database. */
const inUse: TestServer[] = [];

/** A server for all tests of a file or a `describe` block. */
export function useServer(options?: TestOptions | (() => TestOptions)) {
  const server = new TestServer();
  beforeAll(() => {
    inUse.push(server);
    return server.start(typeof options === 'function' ? options() : options);
  });
  afterAll(() => inUse.pop()?.stop());
  return server;
}
