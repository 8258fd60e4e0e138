import { readBuiltInSettings } from '../../../../src/areas/application/settings';
import { useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';
import { KEY, useJudge0 } from './judge0-server';
import { chooseProblem, ended, run, startRun, submit } from './support';

const judge0 = useJudge0();
const server = useServer(() => ({
  env: { USHER_JUDGE0_URL: judge0.url, USHER_JUDGE0_KEY: KEY, USHER_JUDGE0_LANGUAGES: 'PYTHON=92' },
}));
const staffed = useRooms(server);
let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));

async function roomIn(language = 'PYTHON') {
  const room = await staffed();
  await room.host.did('changeRoomLanguage', { roomId: room.roomId, language });
  return room;
}

/** Has each of the queue's retries come due at once. */
async function runWithRetries(room) {
  const ids = await startRun(room, 'code', 'in');
  for (const attempts of [1, 2]) {
    await eventually(async () => {
      const [, hurried] = await server.sql(
        `UPDATE graphile_worker._private_jobs SET run_at = now()
         WHERE payload->>'runId' = $1 AND attempts >= $2 AND locked_by IS NULL`,
        [ids.id, attempts],
      );
      expect(hurried).toBe(1);
    });
  }
  return ended(room.host, 'run', ids);
}

test('a program goes to Judge0 with its input and the limits, and its result comes back', async () => {
  const stdin = 'é😀 '.repeat(40);
  expect(await run(await roomIn(), 'print("é")', stdin)).toMatchObject({
    verdict: 'OK',
    output: { stdout: stdin, stderr: '', exitCode: 0 },
  });
  expect(judge0.received).toEqual([
    {
      source_code: 'print("é")',
      stdin,
      language_id: 92,
      cpu_time_limit: 5,
      wall_time_limit: 10,
      memory_limit: 131_072,
      max_file_size: 65,
      enable_network: false,
    },
  ]);
});

test('each language has its id there, and JavaScript stays here', async () => {
  const room = await staffed();
  for (const language of ['JAVASCRIPT', 'TYPESCRIPT', 'JAVA', 'C', 'CPP', 'GO', 'RUST']) {
    await room.host.did('changeRoomLanguage', { roomId: room.roomId, language });
    await run(room, '1');
  }
  expect(judge0.received.map((sent) => sent.language_id)).toEqual([74, 62, 50, 54, 60, 73]);
});

test("Judge0's statuses become verdicts, and its bytes become text", async () => {
  const results = [
    ['OK', { stdout: 'yes\n' }],
    ['WRONG_ANSWER', { stdout: Buffer.from([97, 0, 255]) }],
    ['TIME_LIMIT', { status: 5, exit_code: null }],
    ['RUNTIME_ERROR', { status: 7, exit_code: null }],
    ['RUNTIME_ERROR', { status: 11, exit_code: 1 }],
    ['MEMORY_LIMIT', { status: 11, exit_code: 137, memory: 131_072 }],
    ['OUTPUT_LIMIT', { status: 8 }],
    ['OUTPUT_LIMIT', { status: 11, stdout: 'x'.repeat(65 * 1024) }],
  ];
  const room = await roomIn();
  const cases = results.map((_, index) => ({ input: `${index}`, expectedOutput: 'yes' }));
  await chooseProblem(admin, room, { examples: cases.slice(0, 2), testCases: cases.slice(2) });
  judge0.behave = ({ stdin }) => results[stdin][1];

  const judged = (await submit(room, 'code')).cases;
  expect(judged.map(({ verdict }) => verdict)).toEqual(results.map(([verdict]) => verdict));
  expect(judged[1].details.stdout).toBe('a\uFFFD\uFFFD');
});

test('45 cases go in three batches, without their expected output', async () => {
  const room = await roomIn();
  const testCases = Array.from({ length: 45 }, (_, n) => ({
    input: `${n}`,
    expectedOutput: `twice is ${2 * n}`,
  }));
  await chooseProblem(admin, room, { examples: [], testCases });
  judge0.behave = ({ stdin }) => ({ stdout: `twice is ${stdin === '44' ? 0 : 2 * stdin}` });

  expect(await submit(room, 'code')).toMatchObject({
    verdict: 'WRONG_ANSWER',
    passed: 44,
    total: 45,
  });
  expect(judge0.calls.filter((method) => method === 'POST')).toHaveLength(3);
  expect(JSON.stringify(judge0.received)).not.toMatch(/twice|expected/);
});

test('a compiler that quotes the input file shows no hidden case', async () => {
  const room = await roomIn('C');
  await chooseProblem(admin, room, { examples: [] });
  judge0.behave = ({ stdin }) => ({
    status: 6,
    exit_code: null,
    time: null,
    compile_output: `error: <${stdin}>`,
  });
  expect(await submit(room, 'code')).toMatchObject({
    verdict: 'COMPILE_ERROR',
    compilerOutput: 'error: <>',
  });
});

test('a full queue, a quota and a lost connection are waited out, and the program is taken once', async () => {
  const faults = {
    POST: [
      [503, { error: 'queue is full' }],
      [429, '', { 'retry-after': '1' }],
    ],
    GET: ['hang up'],
  };
  judge0.fault = (method) => faults[method].shift();
  expect(await run(await roomIn(), 'code', 'in')).toMatchObject({
    verdict: 'OK',
    output: { stdout: 'in' },
  });
  expect(faults).toEqual({ POST: [], GET: [] });
  expect(judge0.received).toHaveLength(1);
});

test('a Judge0 that fails in another way on each attempt ends the run with that reason', async () => {
  const faults = [[200, '<html>'], ...Array(3).fill([503, { error: 'queue is full' }])];
  judge0.fault = () => faults.shift();
  judge0.behave = () => ({ status: 13 });
  expect(await runWithRetries(await roomIn())).toMatchObject({
    status: 'FAILED',
    failure: 'JUDGE0_UNAVAILABLE',
    verdict: null,
    output: null,
  });
  expect(judge0.received).toHaveLength(1);
}, 60_000);

test.each([
  [401, '', {}],
  [422, [{ memory_limit: ['must be less than or equal to 64000'] }], {}],
  [307, '', { location: '/api/elsewhere' }],
])('a %i fails the run at once, and the log says why', async (status, body, headers) => {
  judge0.fault = () => [status, body, headers];
  expect(await run(await roomIn(), 'code')).toMatchObject({
    status: 'FAILED',
    failure: 'JUDGE0_REFUSED',
  });
  expect(judge0.calls).toEqual(['POST']);
  await eventually(() =>
    expect(JSON.stringify(server.logs)).toContain(`Judge0 answered ${status}`),
  );
  expect(JSON.stringify(server.logs)).not.toContain(KEY);
});

test('a wrong list of language ids stops start-up', () => {
  expect(() => readBuiltInSettings({ USHER_JUDGE0_LANGUAGES: 'COBOL=77' })).toThrow(
    'USHER_JUDGE0_LANGUAGES must look like PYTHON=92,JAVA=91.',
  );
});
