import { Pool } from 'pg';
import { createTestDatabase } from '../../support/database';

/** A database for one test file. `query` gives rows, and `statements` lists what it has run. */
export function useDatabase() {
  let created, pool;
  const database = {
    url: '',
    statements: [],
    async query(text, values?) {
      database.statements.push({ text, values });
      return (await pool.query(text, values)).rows;
    },
  };
  beforeAll(async () => {
    created = await createTestDatabase();
    database.url = created.url;
    pool = new Pool({ connectionString: created.url });
    // The database is dropped under connections that are still closing.
    pool.on('error', () => undefined);
  });
  afterAll(async () => {
    await pool?.end();
    await created?.drop();
  });
  return database;
}
