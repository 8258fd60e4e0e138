// Folders, documents and teams on PostgreSQL. docs/tutorial-drive.md walks through it.
const { once } = require('node:events');
const { mkdtempSync, readFileSync, rmSync } = require('node:fs');
const { createServer } = require('node:http');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { createPubSub, createSchema, createYoga } = require('graphql-yoga');
const { Pool } = require('pg');
const { authorizer } = require('./authorizer');
const { resolvers } = require('./resolvers');

const read = (name) => readFileSync(join(__dirname, name), 'utf8');

/** Without DATABASE_URL, borrows the PostgreSQL that comes with this checkout, for this run only. */
async function findDatabase() {
  if (process.env.DATABASE_URL) return { url: process.env.DATABASE_URL, stop() {} };
  const { startEmbeddedPostgres } = require('../../dist/src/database/embedded');
  const folder = mkdtempSync(join(tmpdir(), 'usher-drive-'));
  const { url, stop } = await startEmbeddedPostgres(folder);
  return { url, stop: () => stop().then(() => rmSync(folder, { recursive: true })) };
}

/** The token is just the user's name. Verify a real one here. */
function userOf(request) {
  const [, id] = /^Bearer (\w+)$/.exec(request.headers.get('authorization') ?? '') ?? [];
  return id ? { id } : null;
}

async function main() {
  const database = await findDatabase();
  const pool = new Pool({ connectionString: database.url });
  // The pool replaces an idle connection that it loses.
  pool.on('error', () => undefined);
  const sql = async (text, values) => (await pool.query(text, values)).rows;
  const [{ found }] = await sql("select to_regclass('docs') as found");
  if (!found) await sql(read('database.sql'));

  const typeDefs = [authorizer.typeDefs, read('schema.graphql')];
  const edits = createPubSub();
  const yoga = createYoga({
    schema: authorizer.guard(createSchema({ typeDefs, resolvers })),
    context: ({ request }) => ({ user: userOf(request), sql, edits }),
  });
  const server = createServer(yoga);
  await once(server.listen(Number(process.env.PORT ?? 4002), '127.0.0.1'), 'listening');
  console.log(`The drive is at http://127.0.0.1:${server.address().port}/graphql`);

  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  server.close().closeAllConnections();
  await pool.end();
  await database.stop();
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
