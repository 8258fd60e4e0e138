import { randomUUID } from 'node:crypto';
import { parse } from 'csv-parse/sync';
import { outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { useInterviews } from './support';

const server = useServer();
const interview = useInterviews(server);

let room;
let problemId;

beforeAll(async () => {
  room = await interview();
  await room.do('updateRoomSettings', { name: '=SUM(A1:A9)' });
  problemId = await room.choose('@sum, "quoted"');
  await room.enter('WARMUP');
  await room.judge(problemId, 4);
  await room.enter('FINISHED');
  await room.rate(room.host, 5, { comment: 'Très bien 🎉,\r\n"really"' });
  await room.rate(room.candidate, 2, { comment: 'About the interviewer.' });
});

const fileOf = async (format) => (await room.askExport(room.admin, format)).data.exportReport;
const rowsOf = ({ content }) => parse(content, { bom: true, columns: true });

test('the JSON file holds the whole report, and of an account only its id and name', async () => {
  const { filename, contentType, content } = await fileOf('JSON');
  const counts = { runCount: 0, submissionCount: 1, hintCount: 0 };
  const times = await room.session('startedAt endedAt');

  expect([filename, contentType]).toEqual([`report-${room.sessionId}.json`, 'application/json']);
  expect(JSON.parse(content)).toEqual({
    session: {
      id: room.sessionId,
      name: '=SUM(A1:A9)',
      mode: 'PEER',
      status: 'FINISHED',
      codingSeconds: 0,
      ...times,
    },
    candidate: { id: room.candidate.id, username: room.candidate.username },
    interviewer: { id: room.host.id, username: room.host.username },
    scores: { overall: 100, correctness: 100, speed: 100, independence: 100, feedback: 100 },
    problems: [
      {
        problem: { id: problemId, title: '@sum, "quoted"' },
        passed: 4,
        total: 4,
        secondsToSolve: 0,
        ...counts,
      },
    ],
    feedback: { communication: 5, expertise: 5, overall: 5, comment: 'Très bien 🎉,\r\n"really"' },
    ...counts,
  });
});

test('the CSV file has one row, and says that it is UTF-8', async () => {
  const file = await fileOf('CSV');
  expect(file.filename).toBe(`report-${room.sessionId}.csv`);
  expect(file.content[0]).toBe('\uFEFF');
  expect(rowsOf(file)).toEqual([
    expect.objectContaining({
      session_id: room.sessionId,
      name: "'=SUM(A1:A9)",
      candidate: room.candidate.username,
      problems: `'@sum, "quoted"`,
      problems_solved: '1',
      score_overall: '100',
      rating_overall: '5',
      comment: 'Très bien 🎉,\r\n"really"',
    }),
  ]);
});

async function cellFor(comment) {
  await server.sql('UPDATE feedback SET comment = $1 WHERE session_id = $2', [
    comment,
    room.sessionId,
  ]);
  return rowsOf(await fileOf('CSV'))[0].comment;
}

test.each([
  '=1+1',
  '+1',
  '-A1',
  '@A1',
  '\t=1',
  '\r=1',
  '\n=1',
  '  =1',
  '＝1',
  '007',
  '4/5',
  '1e3',
  '50%',
  'True',
])('a spreadsheet is told that %j is text', async (comment) =>
  expect(await cellFor(comment)).toBe(`'${comment}`),
);

test.each(['2nd round', 'a = b', 'x",=1+1,"'])('%j is left as it is', async (comment) => {
  expect(await cellFor(comment)).toBe(comment);
});

test('a report with nothing in it has the same columns', async () => {
  const { sessionId } = await (await interview()).enter('WARMUP', 'FINISHED');
  const [empty] = rowsOf((await room.askExport(room.admin, 'CSV', sessionId)).data.exportReport);
  expect(Object.keys(empty)).toEqual(Object.keys(rowsOf(await fileOf('CSV'))[0]));
  expect(empty).toMatchObject({ score_overall: '', comment: '', runs: '0' });
});

test('a running session, an unknown id and a malformed one have no file', async () => {
  const { sessionId } = await (await interview()).enter('WARMUP');
  for (const id of [sessionId, randomUUID(), 'x']) {
    expect(await outcome(room.askExport(room.admin, 'CSV', id))).toBe('NOT_FOUND/REPORT_NOT_FOUND');
  }
});
