const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { Client } = require('pg');
const { startEmbeddedPostgres } = require('../../dist/src/database/embedded');
const { startProcess } = require('./process');

const USHER = join(__dirname, '..', '..', 'dist', 'src', 'cli', 'main.js');

/** What a suite measures on: servers, and a PostgreSQL in a temporary folder if they need one. */
class Stage {
  #folder = mkdtempSync(join(tmpdir(), 'usher-bench-'));
  #undo = [() => rmSync(this.#folder, { recursive: true, force: true })];
  #postgres;
  #opening;
  #servers = 0;
  #closing;

  defer(step) {
    this.#undo.push(step);
  }

  /** An empty database. `url` is its owner's, and `sql` runs as the superuser, for seeding. */
  async createDatabase(name) {
    await (this.#opening ??= this.#startPostgres());
    const server = await this.#connect('postgres');
    await server.query(`CREATE DATABASE ${name} OWNER usher`);
    const client = await this.#connect(name);
    return {
      url: this.#urlOf('usher', name),
      sql: async (text, values) => (await client.query(text, values)).rows,
    };
  }

  /** `usher serve` with its defaults, audit and log included, but for the rate limits. */
  startUsher(database, settings = {}) {
    return this.start([USHER, 'serve'], {
      DATABASE_URL: database.url,
      USHER_RATE_LIMITS: 'off',
      // So that a slow machine finishes with the tokens that it started with.
      USHER_ACCESS_TOKEN_SECONDS: '3600',
      ...settings,
    });
  }

  async start(command, environment) {
    const log = join(this.#folder, `server-${++this.#servers}.log`);
    const server = startProcess(command, environment, log);
    this.defer(server.stop);
    return { url: await server.url, usage: server.usage, log };
  }

  close() {
    return (this.#closing ??= this.#undoAll());
  }

  async #startPostgres() {
    this.#postgres = await startEmbeddedPostgres(this.#folder);
    this.defer(() => this.#postgres.stop());
  }

  async #undoAll() {
    for (const step of this.#undo.toReversed()) await step();
  }

  #urlOf(role, database) {
    return this.#postgres.url.replace('//usher@', `//${role}@`).replace('/usher?', `/${database}?`);
  }

  async #connect(database) {
    const client = new Client(this.#urlOf('postgres', database));
    // A lost connection also rejects the statement in progress.
    client.on('error', () => undefined);
    await client.connect();
    this.defer(() => client.end());
    return client;
  }
}

/** Runs a suite, and leaves nothing behind, also after a failure or Ctrl-C. */
async function runSuite(measure) {
  const stage = new Stage();
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => stage.close().then(() => process.exit(1)));
  }
  try {
    await measure(stage);
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  } finally {
    await stage.close();
  }
}

module.exports = { USHER, runSuite };
