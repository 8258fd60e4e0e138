import { randomBytes } from 'node:crypto';
import { Client } from 'pg';

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

/** A new, empty database on the run's PostgreSQL server. */
export async function createTestDatabase(): Promise<TestDatabase> {
  const serverUrl = process.env.USHER_TEST_POSTGRES_URL;
  if (!serverUrl) throw new Error("Only tests in Jest's server project have a database.");
  const name = `usher_test_${randomBytes(8).toString('hex')}`;
  await execute(serverUrl, `CREATE DATABASE ${name} TEMPLATE template0`);
  return {
    // `URL` rejects the empty host that a socket's connection string may have.
    url: serverUrl.replace(/^([^/]*\/\/[^/?]*)[^?]*/, `$1/${name}`),
    drop: () => execute(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`),
  };
}

async function execute(url: string, statement: string) {
  const client = new Client(url);
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}
