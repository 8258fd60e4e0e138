import { isUnavailable } from '../../src/database/failures';
import { Link } from '../../src/database/link';
import { enqueue } from '../../src/database/queue/task';
import { Worker } from '../../src/database/queue/worker';
import { transaction } from '../../src/database/transaction';
import { proxyDatabase } from '../server/support/database-proxy';
import { eventually, TestServer, useServer } from '../support/server';
import { TIMEOUT_MS } from './support/deployment';

// In this process, because these outages must fall on an exact moment.
jest.setTimeout(TIMEOUT_MS);

const server = useServer({ env: { USHER_WORKER: 'off' } });
let proxy, worker, errors;
beforeEach(async () => {
  proxy = await proxyDatabase(server.databaseUrl);
  errors = [];
});
afterEach(async () => {
  await worker?.stop();
  worker = undefined;
  proxy.close();
});

function work(name, run) {
  const task = { name, lane: 'database', attempts: 3, run };
  worker = new Worker(new Link(proxy.url), [task], {}, (error) => errors.push(`${error}`));
  return (payload) => enqueue(server.server.core.services.database.manager, task, payload);
}

const reported = (text) => eventually(() => expect(errors.join('\n')).toContain(text));
const drained = (name) =>
  eventually(async () => {
    const left = 'SELECT FROM graphile_worker.jobs WHERE task_identifier = $1';
    expect(await server.sql(left, [name])).toEqual([]);
  }, 40_000);

test('a worker that loses the database as it starts takes jobs once that is back', async () => {
  proxy.cut();
  const run = jest.fn();
  await work('early', run)({});
  await reported('Connection terminated');

  proxy.mend();

  await drained('early');
  expect(run).toHaveBeenCalledTimes(1);
});

test('jobs that end one by one during an outage run again after it', async () => {
  const running = [];
  const add = work('late', (_, __, { number }) =>
    number === 1 ? new Promise((resolve, reject) => running.push({ resolve, reject })) : undefined,
  );
  for (let i = 0; i < 3; i++) await add({});
  await eventually(() => expect(running).toHaveLength(3));

  proxy.cut();
  for (const [index, end] of ['resolve', 'resolve', 'reject'].entries()) {
    errors.length = 0;
    running[index][end](new Error('No database'));
    await reported(end === 'resolve' ? 'Failed to complete jobs' : 'Failed to fail jobs');
  }
  proxy.mend();

  await drained('late');
});

test('a server that is stopped as it starts leaves no connection, and logs no error', async () => {
  const OPEN = `SELECT FROM pg_stat_activity
    WHERE datname = current_database() AND application_name = 'usher queue'`;
  const brief = new TestServer();
  const started = brief.start({ env: { DATABASE_URL: server.databaseUrl } });

  await brief.stop();

  await started;
  await eventually(async () => expect(await server.sql(OPEN)).toEqual([]));
  expect(brief.logs.filter(({ level }) => level > 30)).toEqual([]);
});

test('a connection that is lost between two statements of a transaction counts as an outage', async () => {
  const failure = await transaction(server.server.core.services.database.manager, async (db) => {
    const [{ pid }] = await db.query('SELECT pg_backend_pid() AS pid');
    await server.sql('SELECT pg_terminate_backend($1)', [pid]);
    await eventually(() => expect(db.queryRunner.isReleased).toBe(true));
    await db.query('SELECT 1');
  }).catch((error) => error);

  expect(isUnavailable(failure)).toBe(true);
});
