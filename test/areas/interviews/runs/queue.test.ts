import { happened } from '../../../../src/areas/interviews/happenings';
import { runInQuickJs, runOnJudge0 } from '../../../../src/areas/interviews/runs/tasks';
import { useCli } from '../../../support/cli';
import { outcome, useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';
import { ADD, ask, chooseProblem, ended, startRun, startSubmission } from './support';

// Without a worker, so that each test decides when and how often a job runs.
const server = useServer({ env: { USHER_WORKER: 'off', USHER_MAX_OPEN_RUNS: '2' } });
const staffed = useRooms(server);
const cli = useCli();
const happenings = [];
let admin;

const services = () => server.server.core.services;
const work = ({ id }, task = runInQuickJs) =>
  task.run(services(), { runId: id }, { number: 1, signal: new AbortController().signal });

beforeAll(async () => {
  admin = await server.account('ADMIN');
  services().reactions.push(happened.on(async (_, happening) => void happenings.push(happening)));
});
afterEach(() => server.sql('DELETE FROM runs; DELETE FROM graphile_worker._private_jobs'));

test('a room has only so many unfinished runs, however many are asked for at once', async () => {
  const { roomId, host, candidate } = await staffed();
  await host.did('editCode', { roomId, text: '1' });
  const tryRun = (client) => client.mutate('runCode', { roomId }, 'run { id }');

  const answers = await Promise.all([host, candidate, host, candidate].map(tryRun));
  expect((await Promise.all(answers.map(outcome))).sort()).toEqual([
    'RATE_LIMITED/TOO_MANY_RUNS',
    'RATE_LIMITED/TOO_MANY_RUNS',
    'ok',
    'ok',
  ]);
  await work(answers.find(({ errors }) => !errors).data.runCode.run);
  expect(await outcome(tryRun(host))).toBe('ok');
});

test('so has an account, over all its rooms', async () => {
  const rooms = await Promise.all(Array.from({ length: 5 }, staffed));
  await Promise.all(rooms.map(({ host, roomId }) => host.did('editCode', { roomId, text: '1' })));
  const answers = await Promise.all(
    rooms.map(({ host, roomId }) => outcome(host.mutate('runCode', { roomId }))),
  );
  expect(answers.filter((answer) => answer === 'ok')).toHaveLength(2);
});

test('the session hears once of a run and once of a judgement, also if the job runs twice after the finish', async () => {
  const room = await staffed();
  const { roomId, host, candidate } = room;
  const problemId = await chooseProblem(admin, room, { examples: [] });
  await startRun(room, '1');
  const ids = await startSubmission(room, 'console.log(0)');
  await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });

  await Promise.all([work(ids), work(ids)]);
  await work(ids);
  await runInQuickJs.giveUp(services(), { runId: ids.id }, new Error('late'));

  const { status, createdAt } = await ended(host, 'submission', ids, 'createdAt');
  const by = { roomId, userId: candidate.id, language: 'JAVASCRIPT' };
  expect(status).toBe('DONE');
  expect(
    happenings.filter((happening) => happening.roomId === roomId && happening.language),
  ).toEqual([
    { ...by, kind: 'CODE_RUN', code: '1' },
    {
      ...by,
      kind: 'SUBMISSION_JUDGED',
      code: 'console.log(0)',
      problemId,
      askedAt: new Date(createdAt),
      passed: 1,
      total: 2,
    },
  ]);
});

test('a submission whose problem is deleted before its turn fails with that reason', async () => {
  const room = await staffed();
  const problemId = await chooseProblem(admin, room);
  const ids = await startSubmission(room, ADD);
  await admin.did('deleteProblem', { problemId });
  await work(ids);
  expect(await ended(room.host, 'submission', ids)).toMatchObject({
    status: 'FAILED',
    failure: 'PROBLEM_GONE',
    verdict: null,
    cases: [],
  });
});

test('a worker that lacks the address of Judge0 says so', async () => {
  const room = await staffed();
  const ids = await startRun(room, 'print(1)');
  await server.sql(`UPDATE runs SET language = 'PYTHON'`);
  await work(ids, runOnJudge0);
  expect(await ended(room.host, 'run', ids)).toMatchObject({
    status: 'FAILED',
    failure: 'NOT_CONFIGURED',
  });
});

test('a job ends quietly when its room is deleted under it', async () => {
  const room = await staffed();
  const ids = await startRun(room, 'setTimeout(() => {}, 1000)');
  const working = work(ids);
  await eventually(async () =>
    expect((await ask(room.host, 'run', ids, 'status')).data.run.status).not.toBe('QUEUED'),
  );
  await room.host.did('deleteRoom', { roomId: room.roomId });
  await expect(working).resolves.toBeUndefined();
  expect(await server.sql('SELECT FROM run_texts')).toEqual([]);
});

test('`usher worker` runs what waits, and fails a run whose every attempt died with its worker', async () => {
  const room = await staffed();
  const doomed = await startRun(room, '1');
  await server.sql(
    `UPDATE graphile_worker._private_jobs
     SET attempts = 3, locked_by = 'dead', locked_at = now() - interval '1 minute'`,
  );
  const waiting = await startRun(room, ADD, '2 3');
  const worker = cli.start(['worker'], { env: { DATABASE_URL: server.databaseUrl } });
  await worker.printed(/./);

  expect((await ended(room.host, 'run', waiting)).output.stdout).toBe('5\n');
  expect(await ended(room.host, 'run', doomed)).toMatchObject({
    status: 'FAILED',
    failure: 'WORKER_FAILED',
    output: null,
  });
  await worker.stop();
}, 90_000);

describe('with rate limits', () => {
  const limited = useServer({
    env: { USHER_WORKER: 'off', USHER_RATE_LIMITS: 'on', USHER_MAX_OPEN_RUNS: '99' },
  });
  const limitedRoom = useRooms(limited);

  test('an account starts 30 runs a minute', async () => {
    const { roomId, host } = await limitedRoom();
    await host.did('editCode', { roomId, text: '1' });
    for (let count = 0; count < 30; count++) await host.did('runCode', { roomId });
    expect(await outcome(host.mutate('runCode', { roomId }))).toBe(
      'RATE_LIMITED/TOO_MANY_ATTEMPTS',
    );
  });
});
