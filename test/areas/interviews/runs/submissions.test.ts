import { outcome, readRoom, useRooms } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import {
  ADD,
  ask,
  chooseProblem,
  DETAILS,
  ended,
  RUN,
  startRun,
  startSubmission,
  submit,
  SUBMISSION,
} from './support';

const server = useServer({ env: { USHER_RUN_SECONDS: '2', USHER_SUBMISSION_SECONDS: '2' } });
const staffed = useRooms(server);
let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));

async function roomWithProblem(fields?) {
  const room = await staffed();
  return { ...room, problemId: await chooseProblem(admin, room, fields) };
}
const verdicts = ({ cases }) => cases.map(({ verdict }) => verdict);

test('a right solution passes the examples and the hidden cases, and subscribers hear of it', async () => {
  const room = await roomWithProblem();
  const { roomId, problemId, observer } = room;
  const stream = observer.stream(
    `subscription { submissionChanged(roomId: "${roomId}") { ${SUBMISSION} } }`,
  );
  await server.listening(`submissions:${roomId}`);

  const submission = await submit(room, ADD);
  const details = { input: '1 2\n', expectedOutput: '3\n', stdout: '3\n', stderr: '', exitCode: 0 };
  expect(submission).toMatchObject({ status: 'DONE', verdict: 'OK', passed: 3, total: 3 });
  expect(submission.cases).toEqual([
    { position: 1, isHidden: false, verdict: 'OK', details },
    { position: 2, isHidden: true, verdict: 'OK', details: null },
    { position: 3, isHidden: true, verdict: 'OK', details: null },
  ]);

  let event;
  do event = (await stream.next()).data.submissionChanged;
  while (event.status !== 'DONE');
  expect(event).toEqual(submission);
  expect(
    await readRoom(
      observer,
      roomId,
      'runs { totalCount } submissions { nodes { id problem { id } } }',
    ),
  ).toEqual({
    runs: { totalCount: 0 },
    submissions: { nodes: [{ id: submission.id, problem: { id: problemId } }] },
  });
});

test('an observer may not submit, nor may the candidate once the room has finished', async () => {
  const { roomId, host, candidate, observer } = await roomWithProblem();
  await host.did('editCode', { roomId, text: ADD });
  expect(await outcome(observer.mutate('submitCode', { roomId }))).toBe(
    'FORBIDDEN/MISSING_CAPABILITY',
  );
  await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
  expect(await outcome(candidate.mutate('submitCode', { roomId }))).toBe('FORBIDDEN/ROOM_FINISHED');
});

test('a submission needs a problem with a case', async () => {
  const room = await staffed();
  const trySubmit = () => outcome(room.candidate.mutate('submitCode', { roomId: room.roomId }));
  expect(await trySubmit()).toBe('CONFLICT/NO_PROBLEM');
  await chooseProblem(admin, room, { examples: [], testCases: [] });
  expect(await trySubmit()).toBe('CONFLICT/NO_TEST_CASES');
});

test('only space at the end of lines and of the output is ignored', async () => {
  const examples = ['a \r\nb\n\n', ' a\nb', 'a\n\nb'].map((input) => ({
    input,
    expectedOutput: 'a\nb\n',
  }));
  const room = await roomWithProblem({ examples, testCases: [] });
  const submission = await submit(
    room,
    `process.stdout.write(require('fs').readFileSync(0, 'utf8'))`,
  );
  expect(verdicts(submission)).toEqual(['OK', 'WRONG_ANSWER', 'WRONG_ANSWER']);
  expect(submission).toMatchObject({ verdict: 'WRONG_ANSWER', passed: 1, total: 3 });
});

test('a program that copies a hidden input everywhere shows it only to problem:edit', async () => {
  const room = await roomWithProblem();
  const ids = await startSubmission(
    room,
    `const line = readline(); console.log(line); throw new Error(line);`,
  );
  const submission = await ended(room.candidate, 'submission', ids);
  const everything = `${SUBMISSION} cases { hiddenDetails ${DETAILS} }`;

  for (const client of [room.candidate, room.host]) {
    const { data, errors } = await ask(client, 'submission', ids, everything);
    expect(verdicts(data.submission)).toEqual(Array(3).fill('RUNTIME_ERROR'));
    expect(errors[0].extensions).toMatchObject({ code: 'FORBIDDEN', capability: 'problem:edit' });
    expect(JSON.stringify([submission, data, errors])).not.toMatch(/7391000|7391246/);
  }
  expect(JSON.stringify([server.logs, await server.events()])).not.toMatch(/7391000 246/);

  await admin.did('joinRoom', { inviteCode: room.inviteCode });
  const { data } = await ask(admin, 'submission', ids, everything);
  expect(data.submission.cases[1].hiddenDetails).toEqual({
    input: '7391000 246\n',
    expectedOutput: '7391246\n',
    stdout: '7391000 246\n',
    stderr: expect.stringContaining('Error: 7391000 246'),
    exitCode: 1,
  });
});

test('a syntax error is shown although every case is hidden', async () => {
  const submission = await submit(await roomWithProblem({ examples: [] }), 'let x = ;');
  expect(submission).toMatchObject({ verdict: 'COMPILE_ERROR', passed: 0, total: 2 });
  expect(submission.compilerOutput).toMatch(/^SyntaxError/);
  expect(verdicts(submission)).toEqual(['COMPILE_ERROR', 'COMPILE_ERROR']);
});

test("once the submission's time is used up, the other cases are skipped", async () => {
  const submission = await submit(await roomWithProblem(), 'setInterval(() => {}, 100)');
  expect(verdicts(submission)).toEqual(['TIME_LIMIT', 'SKIPPED', 'SKIPPED']);
  expect(submission).toMatchObject({ verdict: 'TIME_LIMIT', passed: 0, total: 3 });
});

test('long output is cut between characters, and the result outlives its problem', async () => {
  const room = await roomWithProblem({ testCases: [] });
  const ids = await startSubmission(room, `console.log('x' + '😀'.repeat(3000))`);
  await ended(room.host, 'submission', ids);
  await admin.did('deleteProblem', { problemId: room.problemId });
  expect(
    await ended(room.host, 'submission', ids, 'problem { id } cases { details { stdout } }'),
  ).toMatchObject({
    problem: null,
    cases: [{ details: { stdout: `x${'😀'.repeat(1999)}…` } }],
  });
});

test("several rooms' submissions and runs take as many statements as one's", async () => {
  const { database, auditLog } = server.server.core.services;
  for (let count = 0; count < 3; count++) {
    const room = await roomWithProblem({ testCases: [] });
    await startRun(room, ADD, '1 1');
    await submit(room, ADD);
  }
  const { host } = await staffed();
  async function countStatements(first) {
    await auditLog.flush();
    const spy = jest.spyOn(database.logger, 'logQuery');
    await host.data(`{ rooms(first: ${first}) { nodes {
      runs(first: 5) { totalCount nodes { code ${RUN} } }
      submissions(first: 5) { totalCount nodes { code ${SUBMISSION} } }
    } } }`);
    const statements = spy.mock.calls.filter(([sql]) =>
      /\b(runs|run_texts|case_results)\b/.test(sql),
    );
    spy.mockRestore();
    return statements.length;
  }
  // The newest room is the empty one.
  const [one, three] = [await countStatements(2), await countStatements(4)];
  expect(one).toBeGreaterThan(3);
  expect(three).toBe(one);
});
