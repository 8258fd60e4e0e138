// PostGraphile over three tables. It checks nothing: whoever reaches it can read and change every row.
const { once } = require('node:events');
const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { join } = require('node:path');
const { Pool } = require('pg');
const { postgraphile } = require('postgraphile');

/** Without DATABASE_URL, borrows the PostgreSQL that comes with this checkout. */
async function findDatabase() {
  if (process.env.DATABASE_URL) return { url: process.env.DATABASE_URL, stop() {} };
  const { startEmbeddedPostgres } = require('../../dist/src/database/embedded');
  return startEmbeddedPostgres(join(__dirname, '.usher'));
}

async function main() {
  const database = await findDatabase();
  const pool = new Pool({ connectionString: database.url });
  const { rows } = await pool.query("select to_regnamespace('notes') as found");
  if (!rows[0].found) await pool.query(readFileSync(join(__dirname, 'database.sql'), 'utf8'));

  const server = createServer(postgraphile(pool, 'notes', { disableQueryLog: true }));
  await once(server.listen(Number(process.env.NOTES_PORT ?? 5001), '127.0.0.1'), 'listening');
  console.log(`Notes are at http://127.0.0.1:${server.address().port}/graphql`);

  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  server.close();
  await pool.end();
  await database.stop();
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
