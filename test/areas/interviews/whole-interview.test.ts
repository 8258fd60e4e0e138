import { eventually, PASSWORD, useServer } from '../../support/server';
import { outcome, readRoom } from '../../support/rooms';
import { giveRole } from '../accounts/support';
import { newProblem } from '../problems/support';
import { hint, review, says, useModel } from './ai/model';
import { useLiveKit } from './media/livekit';
import { readEvents, readState, replay } from './recordings/support';
import { run, submit } from './runs/support';
import { draw } from './whiteboard/support';

const model = useModel();
const liveKit = useLiveKit();
const server = useServer(() => ({
  env: { ...model.env, ...liveKit.env, USHER_RATE_LIMITS: 'on' },
}));

const FIRST_TRY = `const [a, b] = readline().split(' ').map(Number);\nconsole.log(Math.abs(a) + b);`;
const SOLUTION = FIRST_TRY.replace('Math.abs(a)', 'a');

async function register(username) {
  const input = { username, email: `${username}@example.com`, password: PASSWORD };
  const { accessToken, user } = await server
    .client()
    .did('register', input, 'accessToken user { id }');
  return Object.assign(server.client(accessToken), { id: user.id });
}

test('a whole interview, from registration to the exported report', async () => {
  const [admin, host, candidate] = await Promise.all(['admin', 'host', 'ada'].map(register));
  // The one step outside the API: only the command line makes the first admin.
  await giveRole(server, admin.id, 'ADMIN');
  await newProblem(admin, { testCases: [{ input: '-5 5\n', expectedOutput: '0\n' }] });

  // The host prepares a room, and the candidate joins it.
  const { room } = await host.did(
    'createRoom',
    { name: 'Second round', mode: 'PEER' },
    'room { id inviteCode }',
  );
  const { id: roomId, inviteCode } = room;
  const enter = (phase) => host.did('changeRoomPhase', { roomId, phase });
  const { problems } = await host.data('{ problems(search: "SUM") { nodes { id } } }');
  await host.did('selectProblem', { roomId, problemId: problems.nodes[0].id });
  await host.did('consentToRecording', { roomId });
  await candidate.did('joinRoom', { inviteCode, consentToRecording: true });
  for (const one of [host, candidate]) {
    await liveKit.connect((await one.did('createMediaToken', { roomId }, 'token')).token);
  }
  expect(liveKit.sourcesOf(roomId, candidate)).toContain('MICROPHONE');

  await enter('WARMUP');
  const { recording } = await host.did('startRecording', { roomId }, 'recording { id }');
  await host.did('sendChatMessage', { roomId, text: 'Welcome!' });
  await draw(candidate, roomId, { text: 'a + b' });

  // An admin looks in, and is recorded like anyone.
  expect(await outcome(admin.mutate('joinAnyRoom', { roomId }))).toBe(
    'FORBIDDEN/RECORDING_CONSENT_REQUIRED',
  );
  await admin.did('joinAnyRoom', { roomId, consentToRecording: true });

  // The first try passes the example and fails the hidden case. A hint leads to the solution.
  await enter('CODING');
  const editor = { roomId, candidate };
  expect(await run(editor, FIRST_TRY, '20 22')).toMatchObject({ output: { stdout: '42\n' } });
  expect(await submit(editor, FIRST_TRY)).toMatchObject({
    verdict: 'WRONG_ANSWER',
    cases: [{ verdict: 'OK' }, { verdict: 'WRONG_ANSWER', isHidden: true, details: null }],
  });
  model.script = [says('Mind the sign.'), says('It is right.')];
  expect(await hint(candidate, roomId, 'What did I miss?')).toMatchObject({
    text: 'Mind the sign.',
  });
  expect(await submit(editor, SOLUTION)).toMatchObject({ verdict: 'OK', passed: 2, total: 2 });

  await enter('WRAPUP');
  expect(await review(host, roomId)).toMatchObject({ text: 'It is right.' });
  await enter('FINISHED');
  await eventually(() => expect(liveKit.room(roomId).size).toBe(0));

  // The recording leads to what the room holds.
  const state = await readState(candidate, roomId);
  expect(state).toMatchObject({
    code: SOLUTION,
    shapes: [{ text: 'a + b' }],
    messages: [{ text: 'Welcome!' }],
  });
  expect(replay(await readEvents(candidate, roomId, recording.id))).toEqual(state);

  // The session outlives the room, and takes the feedback.
  const sessionId = (await readRoom(candidate, roomId, 'session { id }')).session.id;
  await host.did('deleteRoom', { roomId });
  const ratings = { communication: 4, expertise: 4, overall: 4 };
  await host.did('giveFeedback', { sessionId, ratings, comment: '=Calm, and quick.' });
  await candidate.did('giveFeedback', { sessionId, ratings });

  const { sessions, reports } = await candidate.data(`{
    sessions(first: 1) { nodes {
      timeline { nodes { kind phase } }
      snapshots { nodes { text language } }
    } }
    reports { nodes { scores { overall correctness speed independence feedback } } }
  }`);
  const [{ timeline, snapshots }] = sessions.nodes;
  expect(timeline.nodes.map(({ kind, phase }) => phase ?? kind)).toEqual([
    ...['WARMUP', 'PARTICIPANT_JOINED', 'PARTICIPANT_JOINED', 'PROBLEM_SELECTED'],
    ...['RECORDING_STARTED', 'PARTICIPANT_JOINED'],
    ...['CODING', 'CODE_RUN', 'SUBMISSION_JUDGED', 'HINT_GIVEN', 'SUBMISSION_JUDGED'],
    ...['WRAPUP', 'REVIEW_GIVEN', 'RECORDING_STOPPED', 'FINISHED'],
  ]);
  expect(snapshots.nodes).toEqual(
    [FIRST_TRY, SOLUTION].map((text) => ({ text, language: 'JAVASCRIPT' })),
  );
  const scores = { overall: 92, correctness: 100, speed: 100, independence: 80, feedback: 75 };
  expect(reports.nodes).toEqual([{ scores }]);

  const EXPORT = `query ($sessionId: ID!) {
    json: exportReport(sessionId: $sessionId, format: JSON) { content }
    csv: exportReport(sessionId: $sessionId, format: CSV) { content }
  }`;
  expect(await outcome(candidate.send(EXPORT, { sessionId }))).toBe('FORBIDDEN/MISSING_CAPABILITY');
  const { json, csv } = await admin.data(EXPORT, { sessionId });
  expect(JSON.parse(json.content)).toMatchObject({
    session: { name: 'Second round', status: 'FINISHED' },
    candidate: { username: 'ada' },
    interviewer: { username: 'host' },
    scores,
    problems: [{ problem: { title: 'Add two numbers' }, runCount: 1, submissionCount: 2 }],
  });
  expect(csv.content).toContain(`,1,1,2,1,92,100,100,80,75,4,4,4,"'=Calm, and quick."\r\n`);
  expect(server.logs.filter(({ err }) => err)).toEqual([]);
}, 90_000);
