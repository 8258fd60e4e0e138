import { useServer } from '../../../support/server';
import { ADD, chooseProblem, run, submit } from '../runs/support';
import { useInterviews } from './support';

const server = useServer();
const interview = useInterviews(server);

const SCORES = 'scores { overall correctness speed independence feedback }';
const COUNTS = 'runCount submissionCount hintCount';
const RUN = { language: 'PYTHON', code: 'print(3)' };
const minutesOf = ({ secondsToSolve }) => Math.floor(secondsToSolve / 60);

async function coding() {
  const room = await interview();
  const problemId = await room.choose();
  return [await room.enter('WARMUP', 'CODING'), problemId] as const;
}

test('a report weighs submissions, time, hints and feedback', async () => {
  const [room, problemId] = await coding();
  await room.tell('CODE_RUN', RUN);
  await room.judge(problemId, 1);
  await room.tell('HINT_GIVEN');
  await room.wait(24);
  await room.judge(problemId, 4);
  await room.judge(problemId, 0);
  await room.enter('FINISHED');

  const parts = { correctness: 100, speed: 80, independence: 80 };
  const counts = { runCount: 1, submissionCount: 3, hintCount: 1 };
  expect(await room.report(`${SCORES} ${COUNTS} problems { passed total ${COUNTS} }`)).toEqual({
    scores: { ...parts, feedback: null, overall: 93 },
    problems: [{ passed: 4, total: 4, ...counts }],
    ...counts,
  });

  await room.rate(room.host, 4);
  await room.rate(room.candidate, 1);
  expect((await room.report(SCORES)).scores).toEqual({ ...parts, feedback: 75, overall: 89 });
});

test('a result that comes after the finish counts from when it was sent, less pauses', async () => {
  const [room, problemId] = await coding();
  await room.wait(10);
  await room.do('pauseTimer');
  await room.wait(30);
  await room.do('resumeTimer');
  await room.wait(25);
  await room.enter('FINISHED');
  expect((await room.report(SCORES)).scores.overall).toBe(0);

  await room.judge(problemId, 4);
  await room.judge(problemId, 4, { askedAt: new Date(Date.now() - 20 * 60_000 + 1000) });
  const { problems } = await room.report('problems { secondsToSolve }');
  expect(problems.map(minutesOf)).toEqual([15]);
});

test('the interviewer’s work and a hint after the end do not count', async () => {
  const [room, problemId] = await coding();
  await room.judge(problemId, 1);
  await room.judge(problemId, 4, {}, room.host);
  await room.tell('HINT_GIVEN', {}, room.host);
  await room.enter('FINISHED');
  await room.tell('HINT_GIVEN');

  expect(await room.report(`${SCORES} ${COUNTS}`)).toEqual({
    scores: { overall: 20, correctness: 25, speed: 0, independence: 25, feedback: null },
    runCount: 0,
    submissionCount: 1,
    hintCount: 0,
  });
});

test('each problem has its own time, and one that was replaced untouched is left out', async () => {
  const [room, first] = await coding();
  await room.wait(5);
  await room.choose('A slip');
  const second = await room.choose('Second');
  await room.wait(8);
  await room.judge(second, 4);
  await room.do('selectProblem', { problemId: first });
  await room.wait(2);
  await room.judge(first, 4);
  await room.choose('Never begun');
  await room.enter('FINISHED');

  const { problems, scores } = await room.report(
    `${SCORES} problems { problem { title } secondsToSolve }`,
  );
  expect(problems.map(({ problem }) => problem.title)).toEqual([
    'Add two numbers',
    'Second',
    'Never begun',
  ]);
  expect(problems.slice(0, 2).map(minutesOf)).toEqual([7, 8]);
  expect(scores).toMatchObject({ overall: 67, correctness: 67, speed: 67 });
});

test('many hints and a slow solution bring their parts to 0, and no lower', async () => {
  const [room, problemId] = await coding();
  await Promise.all(Array.from({ length: 6 }, () => room.tell('HINT_GIVEN')));
  await room.wait(90);
  await room.judge(problemId, 4);
  await room.enter('FINISHED');
  expect((await room.report(SCORES)).scores).toMatchObject({
    overall: 67,
    speed: 0,
    independence: 0,
  });
});

test('without a problem, feedback alone makes the score', async () => {
  const room = await (await interview()).enter('WARMUP', 'FINISHED');
  expect(Object.values((await room.report(SCORES)).scores)).toEqual(Array(5).fill(null));
  await room.rate(room.host, 3, { ratings: { communication: 5, expertise: 2, overall: 2 } });
  await room.rate(room.candidate, 5);
  expect((await room.report(SCORES)).scores).toMatchObject({ overall: 50, correctness: null });
});

test('real runs and submissions reach the timeline and the report', async () => {
  const room = await interview();
  await chooseProblem(room.admin, room);
  await room.enter('WARMUP', 'CODING');
  await run(room, 'console.log(3)');
  await submit(room, 'console.log(3)');
  await submit(room, ADD);
  await room.enter('FINISHED');

  expect(await room.report(`${COUNTS} scores { overall } problems { passed total }`)).toEqual({
    runCount: 1,
    submissionCount: 2,
    hintCount: 0,
    scores: { overall: 100 },
    problems: [{ passed: 3, total: 3 }],
  });
  expect((await room.session('snapshots { nodes { text language } }')).snapshots.nodes).toEqual([
    { text: 'console.log(3)', language: 'JAVASCRIPT' },
    { text: ADD, language: 'JAVASCRIPT' },
  ]);
});
