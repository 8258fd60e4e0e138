import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';

export interface TestDatabase {
  /** As its owner, for whom row-level security holds. */
  url: string;
  drop(): Promise<void>;
}

/** A new, empty database on the run's PostgreSQL server. */
export async function createTestDatabase(): Promise<TestDatabase> {
  const serverUrl = process.env.USHER_TEST_POSTGRES_URL;
  if (!serverUrl) throw new Error("Only tests in Jest's server project have a database.");
  const name = `usher_test_${randomBytes(8).toString('hex')}`;
  // `URL` rejects the empty host that a socket's connection string may have.
  const url = serverUrl.replace(/^([^/]*\/\/[^/?]*)[^?]*/, `$1/${name}`);
  const create = `CREATE DATABASE ${name} TEMPLATE template0`;

  const [{ is_superuser }] = await execute(serverUrl, 'SHOW is_superuser');
  if (is_superuser === 'off') {
    await execute(serverUrl, create);
    return { url, drop: () => dropDatabase(serverUrl, name) };
  }

  const password = randomBytes(16).toString('hex');
  await execute(serverUrl, `CREATE ROLE ${name} LOGIN PASSWORD '${password}'`);
  await execute(serverUrl, `${create} OWNER ${name}`);
  return {
    url: url
      .replace(/\/\/([^/?]*@)?/, `//${name}:${password}@`)
      .replace(/(?<=[?&])(user|password)=[^&]*&?/g, ''),
    async drop() {
      await dropDatabase(serverUrl, name);
      await execute(serverUrl, `DROP ROLE IF EXISTS ${name}`);
    },
  };
}

/** An ordinary role may not end an autovacuum worker, and has to wait for it. */
async function dropDatabase(serverUrl: string, name: string, attempts = 50) {
  try {
    await execute(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
  } catch (error) {
    if (error.code !== '42501' || attempts === 1) throw error;
    await sleep(100);
    await dropDatabase(serverUrl, name, attempts - 1);
  }
}

export async function execute(url: string, statement: string) {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}
