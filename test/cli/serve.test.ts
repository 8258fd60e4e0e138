import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { Client } from 'pg';
import { useCli } from '../support/cli';
import { createTestDatabase } from '../support/database';
import { eventually, PASSWORD } from '../support/server';

const cli = useCli();
let database, sql;

beforeAll(async () => {
  database = await createTestDatabase();
  sql = new Client(database.url);
  await sql.connect();
});
afterAll(async () => {
  await sql.end();
  await database.drop();
});

test("the demo's banner lists its accounts, and its curl signs in", async () => {
  const usher = await cli.serve(['--demo'], { env: { DATABASE_URL: database.url } });
  const [, curl] = await usher.printed(/^ *(curl .*)\n/m);

  const { stdout } = await promisify(exec)(curl, { env: { PATH: process.env.PATH } });

  const viewer = await usher
    .client(JSON.parse(stdout).data.login.accessToken)
    .data('{ viewer { username } }');
  expect(viewer).toEqual({ viewer: { username: 'demo-interviewer' } });
  expect(usher.stdout).toMatch(/demo-admin +usher-demo +ADMIN of the platform/);
  expect(usher.stdout).toMatch(/demo-globex-analyst +usher-demo +ANALYST of the tenant Globex/);
  expect(await usher.stop('SIGINT')).toMatchObject({ code: 0 });
}, 60_000);

test('SIGTERM lets a running request finish, stores its audit row, and exits with 0', async () => {
  const usher = await cli.serve([], { env: { DATABASE_URL: database.url } });
  const account = { email: 'ada@example.com', username: 'ada', password: PASSWORD };
  const tokens = await usher.client().did('register', account, 'accessToken refreshToken');
  await sql.query('BEGIN; LOCK TABLE users');
  const running = usher.client(tokens.accessToken).data('query LastWords { viewer { username } }');
  await eventually(async () => {
    const waiting = `SELECT FROM pg_locks WHERE relation = 'users'::regclass AND NOT granted`;
    expect((await sql.query(waiting)).rowCount).toBe(1);
  });

  const exited = usher.stop();
  await eventually(() => expect(usher.stderr).toContain('Shutting down'));
  await sql.query('COMMIT');

  expect(await running).toEqual({ viewer: { username: 'ada' } });
  const { code, stdout, stderr } = await exited;
  expect(code).toBe(0);
  const events = await sql.query(`SELECT type FROM events WHERE data->>'operationName' = $1`, [
    'LastWords',
  ]);
  expect(events.rows).toEqual([{ type: 'platform.read.approved' }]);
  for (const secret of [PASSWORD, tokens.accessToken, tokens.refreshToken, 'usher-demo']) {
    expect(stdout + stderr).not.toContain(secret);
  }
}, 60_000);
