import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { startAccountlessServer } from '../../src/accountless/server';
import { ACCOUNTLESS_SETTINGS } from '../../src/accountless/settings';
import { ensureDevelopmentKey } from '../../src/identity/development-key';
import { signDevelopmentToken } from '../../src/identity/development-tokens';
import { readConfig, type Config } from '../../src/server/config';
import { createLogger } from '../../src/server/logger';
import type { Server } from '../../src/server/server';
import { readSettings } from '../../src/server/settings';
import { Client } from './client';

export interface GatewayOptions {
  /** The path of a usher.yml with `accounts: false`. */
  config?: string;
  /** Or the text of `usher.yml` and the files beside it, by name. They go when the gateway stops. */
  files?: Record<string, string>;
  /** Its whole environment: settings, and the variables that usher.yml names. */
  env?: Record<string, string>;
}

export interface TokenOptions {
  roles?: string[];
  claims?: Record<string, unknown>;
  seconds?: number;
}

/** A real server without accounts, on a free port of loopback. It takes development tokens. */
export class TestGateway {
  server: Server;
  config: Config;
  folder: string;
  /** Each line of its log, parsed. */
  readonly logs = [];
  private readonly closers = [];

  get url() {
    return this.server.url;
  }

  async start({ config, files = {}, env = {} }: GatewayOptions) {
    const folder = (this.folder = mkdtempSync(join(tmpdir(), 'usher-gateway-')));
    this.closers.unshift(() => rmSync(folder, { recursive: true }));
    try {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
      const read = readConfig(config ?? join(folder, 'usher.yml'), env);
      this.config = { ...read, developmentKey: read.developmentKey ?? join(folder, 'key') };
      const settings = readSettings({ PORT: '0', ...env }, ACCOUNTLESS_SETTINGS, this.config);
      const logger = createLogger('info', { write: (line) => this.logs.push(JSON.parse(line)) });
      this.server = await startAccountlessServer(settings, logger);
    } catch (error) {
      await this.stop();
      throw error;
    }
    this.closers.unshift(this.server.stop);
    return this;
  }

  async stop() {
    for (const close of this.closers.splice(0)) await close();
  }

  /** A token for the caller with this id. */
  token(sub: string, { roles = [], claims = {}, seconds = 600 }: TokenOptions = {}) {
    ensureDevelopmentKey(this.config.developmentKey);
    return signDevelopmentToken(this.config.developmentKey, { sub, roles, claims }, seconds);
  }

  /** A client with this token, or with none. */
  client(token?: string, extras?: Record<string, string>) {
    const client = new Client(this.url, token, extras);
    this.closers.unshift(() => client.close());
    return client;
  }

  /** A client of the caller with this id. */
  async as(sub: string, options?: TokenOptions) {
    return this.client(await this.token(sub, options));
  }
}

/** A gateway for all tests of a file or a `describe` block. */
export function useGateway(options: () => GatewayOptions | Promise<GatewayOptions>) {
  const gateway = new TestGateway();
  beforeAll(async () => gateway.start(await options()));
  afterAll(() => gateway.stop());
  return gateway;
}
