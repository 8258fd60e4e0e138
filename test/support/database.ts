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
  const login = process.env.USHER_TEST_POSTGRES_OWNER;
  const owner = login?.split(':')[0] ?? 'DEFAULT';
  await execute(serverUrl, `CREATE DATABASE ${name} TEMPLATE template0 OWNER ${owner}`);
  return { url: login ? withLogin(url, login) : url, drop: () => dropDatabase(serverUrl, name) };
}

function withLogin(url: string, login: string) {
  return url
    .replace(/\/\/([^/?]*@)?/, `//${login}@`)
    .replace(/(?<=[?&])(user|password)=[^&]*&?/g, '');
}

/** Under a superuser, makes an ordinary role to own the run's databases. Gives how to remove it. */
export async function createOwner(serverUrl: string) {
  const [{ is_superuser }] = await execute(serverUrl, 'SHOW is_superuser');
  if (is_superuser === 'off') return undefined;
  const role = `usher_test_${randomBytes(8).toString('hex')}`;
  const password = randomBytes(16).toString('hex');
  await execute(serverUrl, `CREATE ROLE ${role} LOGIN PASSWORD '${password}'`);
  process.env.USHER_TEST_POSTGRES_OWNER = `${role}:${password}`;

  return async () => {
    delete process.env.USHER_TEST_POSTGRES_OWNER;
    const left = `SELECT datname FROM pg_database WHERE datdba = '${role}'::regrole`;
    for (const { datname } of await execute(serverUrl, left))
      await dropDatabase(serverUrl, datname);
    await execute(serverUrl, `DROP ROLE ${role}`);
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
