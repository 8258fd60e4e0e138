import { enqueue } from '../../src/database/queue/task';
import { Worker } from '../../src/database/queue/worker';
import { eventually, useServer } from '../support/server';

const server = useServer();
const workers = [];
afterEach(() => Promise.all(workers.splice(0).map((worker) => worker.stop())));

let tasks = 0;
function work(overrides) {
  const task = { name: `task-${++tasks}`, lane: 'database', attempts: 1, ...overrides };
  const start = () =>
    workers.push(new Worker(server.server.core.link, [task], 'services', () => {}));
  return { task, start };
}

const db = () => server.server.core.services.database.manager;
const jobsOf = ({ name }) =>
  server.sql('SELECT * FROM graphile_worker.jobs WHERE task_identifier = $1', [name]);

/** Leaves a job as a worker that was killed a minute ago would have. */
const abandon = ({ name }, poolId) =>
  server.sql(
    `UPDATE graphile_worker._private_jobs
     SET attempts = 1, locked_by = $2, locked_at = now() - interval '1 minute'
     WHERE id IN (SELECT id FROM graphile_worker.jobs WHERE task_identifier = $1)`,
    [name, poolId],
  );

test('a job exists only if its transaction commits', async () => {
  const run = jest.fn();
  const { task, start } = work({ run });
  start();
  const undone = db().transaction(async (transaction) => {
    await enqueue(transaction, task, { n: 1 });
    throw new Error('undo');
  });
  await expect(undone).rejects.toThrow('undo');
  await db().transaction((transaction) => enqueue(transaction, task, { n: 2 }));

  await eventually(async () => expect(await jobsOf(task)).toEqual([]));
  expect(run.mock.calls).toEqual([['services', { n: 2 }, expect.objectContaining({ number: 1 })]]);
});

test('the next job of a series does not wait for a poll', async () => {
  const { task, start } = work({ run: jest.fn() });
  const numbers = Array.from({ length: 40 }, (_, number) => number);
  for (const number of numbers) await enqueue(db(), task, number, { series: 'one' });
  start();

  await eventually(() => expect(task.run.mock.calls.map(([, number]) => number)).toEqual(numbers));
});

test('a job that fails each attempt is given up once, with the last cause', async () => {
  const giveUp = jest.fn();
  const run = (_, __, { number }) => Promise.reject(new Error(`attempt ${number}`));
  const { task, start } = work({ run, giveUp, attempts: 2 });
  start();
  await enqueue(db(), task, {});

  await eventually(async () => expect(await jobsOf(task)).toEqual([]));
  expect(giveUp.mock.calls).toEqual([['services', {}, new Error('attempt 2')]]);
});

test("a dead worker's job runs again, and one on its last attempt is given up", async () => {
  const retried = work({ run: jest.fn(), attempts: 2 });
  const spent = work({ run: jest.fn(), giveUp: jest.fn() });
  for (const { task, start } of [retried, spent]) {
    await enqueue(db(), task, {});
    await abandon(task, 'dead');
    start();
  }

  await eventually(() => expect(retried.task.run).toHaveBeenCalledTimes(1));
  await eventually(() => expect(spent.task.giveUp).toHaveBeenCalledTimes(1));
  expect(spent.task.run).not.toHaveBeenCalled();
});

test('a long job stays with a worker whose heart beats', async () => {
  const held = work({ run: jest.fn(), attempts: 2 });
  const lost = work({ run: jest.fn(), attempts: 2 });
  await server.sql(`INSERT INTO worker_heartbeats VALUES ('alive', now() + interval '1 hour')`);
  for (const [{ task, start }, poolId] of [
    [held, 'alive'],
    [lost, 'dead'],
  ]) {
    await enqueue(db(), task, {});
    await abandon(task, poolId);
    start();
  }

  await eventually(() => expect(lost.task.run).toHaveBeenCalled());
  expect(await jobsOf(held.task)).toMatchObject([{ locked_by: 'alive' }]);
});
