import { newRoom, outcome, readRoom } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { MISSING, NOT_A_MEMBER, useInterviews } from './support';

const server = useServer();
const interview = useInterviews(server);

const kindsOf = async (room) => (await room.timeline('kind')).map(({ kind }) => kind);
const START = ['PHASE_CHANGED', ...Array(3).fill('PARTICIPANT_JOINED')];

async function startRecording({ roomId, host, candidate, observer }) {
  for (const client of [host, candidate, observer])
    await client.did('consentToRecording', { roomId });
  await host.did('startRecording', { roomId });
}

test('a session runs from WARMUP to FINISHED, and has a report once it has ended', async () => {
  const room = await interview();
  const STATE = 'status endedAt codingSeconds report { sessionId }';
  expect(await readRoom(room.host, room.roomId, 'session { id }')).toEqual({ session: null });

  await room.enter('WARMUP', 'CODING');
  expect(await room.session(STATE)).toEqual({
    status: 'RUNNING',
    endedAt: null,
    codingSeconds: null,
    report: null,
  });
  expect((await room.candidate.data('{ reports { totalCount } }')).reports.totalCount).toBe(0);

  await room.wait(7);
  await room.do('updateRoomSettings', { name: 'Renamed' });
  await room.enter('WRAPUP', 'FINISHED');
  const session = await room.session(`${STATE} name roomId candidate { id } interviewer { id }`);
  expect(session).toMatchObject({
    status: 'FINISHED',
    name: 'Renamed',
    roomId: room.roomId,
    endedAt: expect.any(String),
    report: { sessionId: room.sessionId },
    candidate: { id: room.candidate.id },
    interviewer: { id: room.host.id },
  });
  expect(Math.floor(session.codingSeconds / 60)).toBe(7);
});

test('a room that finishes without a warm-up has no session', async () => {
  const room = await interview();
  await room.choose();
  expect((await room.enter('FINISHED')).sessionId).toBeUndefined();
  expect(await outcome(room.host.mutate('deleteRoom', { roomId: room.roomId }))).toBe('ok');
});

test('the timeline holds what happened, in order, and nothing of the room after its finish', async () => {
  const room = await (await interview()).enter('WARMUP', 'CODING');
  const { roomId, inviteCode, observer, stranger } = room;
  for (const step of ['pauseTimer', 'pauseTimer', 'resumeTimer', 'lockEditor', 'unlockEditor']) {
    await room.do(step);
  }
  await observer.did('leaveRoom', { roomId });
  await stranger.did('joinRoom', { inviteCode });
  await room.do('kickParticipant', { userId: stranger.id });
  await observer.did('joinRoom', { inviteCode });
  await room.do('rotateInviteCode');
  await room.choose('Sum');
  await room.tell('REVIEW_GIVEN', {}, room.host);
  await room.enter('FINISHED');
  await observer.did('leaveRoom', { roomId });

  const events = await room.timeline('kind phase role user { id } problem { title }');
  const lines = events.map(({ kind, phase, role, user, problem }) =>
    [kind, phase, role, user?.id, problem?.title].filter(Boolean),
  );
  expect(lines).toEqual([
    ['PHASE_CHANGED', 'WARMUP'],
    ['PARTICIPANT_JOINED', 'INTERVIEWER', room.host.id],
    ['PARTICIPANT_JOINED', 'CANDIDATE', room.candidate.id],
    ['PARTICIPANT_JOINED', 'OBSERVER', observer.id],
    ['PHASE_CHANGED', 'CODING'],
    ['TIMER_PAUSED'],
    ['TIMER_RESUMED'],
    ['EDITOR_LOCKED'],
    ['EDITOR_UNLOCKED'],
    ['PARTICIPANT_LEFT', observer.id],
    ['PARTICIPANT_JOINED', 'OBSERVER', stranger.id],
    ['PARTICIPANT_KICKED', stranger.id],
    ['PARTICIPANT_JOINED', 'OBSERVER', observer.id],
    ['PROBLEM_SELECTED', room.host.id, 'Sum'],
    ['REVIEW_GIVEN', room.host.id, 'Sum'],
    ['PHASE_CHANGED', 'FINISHED'],
  ]);
  const { participants } = await room.session('participants { nodes { wasKicked } }');
  expect(participants.nodes.map(({ wasKicked }) => wasKicked)).toEqual([false, false, false, true]);
});

test('of what came before the start, only what still holds is carried in', async () => {
  const room = await interview();
  await room.choose('First');
  const problemId = await room.choose('Second');
  await room.tell('HINT_GIVEN');
  await startRecording(room);
  await room.do('stopRecording');
  await room.enter('WARMUP');
  await room.judge(problemId, 4, { askedAt: new Date(Date.now() - 3_600_000) });
  await room.admin.did('deleteProblem', { problemId });

  expect(await kindsOf(room)).toEqual([...START, 'PROBLEM_SELECTED']);
  expect(await room.session('problem { id title }')).toEqual({
    problem: { id: problemId, title: 'Second' },
  });
});

test('a recording that runs from before the start until the finish shows with both ends', async () => {
  const room = await interview();
  await startRecording(room);
  await room.enter('WARMUP', 'FINISHED');
  expect(await kindsOf(room)).toEqual([
    ...START,
    'RECORDING_STARTED',
    'RECORDING_STOPPED',
    'PHASE_CHANGED',
  ]);
});

test('code is kept at phase changes, runs and submissions, but not twice in a row', async () => {
  const room = await interview();
  const problemId = await room.choose();
  await room.enter('WARMUP');
  await room.do('editCode', { text: 'a' });
  await room.enter('CODING');
  for (const code of ['b', 'b']) await room.tell('CODE_RUN', { language: 'PYTHON', code });
  await room.judge(problemId, 1, { code: 'c' });
  await room.do('editCode', { text: 'c' });
  await room.do('changeRoomLanguage', { language: 'PYTHON' });
  await room.enter('FINISHED');

  expect(
    (await room.session('snapshots { totalCount nodes { text language } }')).snapshots,
  ).toEqual({
    totalCount: 3,
    nodes: [
      { text: 'a', language: 'JAVASCRIPT' },
      { text: 'b', language: 'PYTHON' },
      { text: 'c', language: 'PYTHON' },
    ],
  });
  const texts = (await room.timeline('snapshot { text }')).map(({ snapshot }) => snapshot?.text);
  expect(texts.filter(Boolean)).toEqual(['a', 'b', 'b', 'c', 'c']);
});

test('deleting the room in mid-session ends the session, and keeps its code and report', async () => {
  const room = await interview();
  const problemId = await room.choose();
  await room.enter('WARMUP', 'CODING');
  await room.wait(3);
  await room.judge(problemId, 2);
  await room.do('editCode', { text: 'unfinished' });
  await room.do('deleteRoom');

  const session = await room.session('status codingSeconds report { scores { correctness } }');
  expect(session).toMatchObject({ status: 'INTERRUPTED', report: { scores: { correctness: 50 } } });
  expect(Math.floor(session.codingSeconds / 60)).toBe(3);
  expect((await room.timeline('kind snapshot { text }')).at(-1)).toEqual({
    kind: 'ROOM_DELETED',
    snapshot: { text: 'unfinished' },
  });
});

test('simultaneous happenings each get a position of their own', async () => {
  const room = await (await interview()).enter('WARMUP');
  await Promise.all(Array.from({ length: 8 }, () => room.tell('HINT_GIVEN')));
  const positions = (await room.timeline('position')).map(({ position }) => position);
  expect(positions).toEqual(Array.from({ length: 12 }, (_, index) => index + 1));
});

describe('the report goes with the candidate’s seat', () => {
  const readers = (room, ...clients) => Promise.all(clients.map((c) => outcome(room.askReport(c))));

  test('who leaves before the finish keeps it', async () => {
    const room = await (await interview()).enter('WARMUP');
    await room.candidate.did('leaveRoom', { roomId: room.roomId });
    await room.enter('FINISHED');
    expect(await room.report('candidate { id }')).toEqual({ candidate: { id: room.candidate.id } });
  });

  test('who takes over a seat that was left gets it', async () => {
    const room = await (await interview()).enter('WARMUP');
    await room.candidate.did('leaveRoom', { roomId: room.roomId });
    await room.do('assignParticipantRole', { userId: room.observer.id, role: 'CANDIDATE' });
    await room.enter('FINISHED');
    expect(await readers(room, room.observer, room.candidate)).toEqual(['ok', MISSING]);
  });

  test('a swap exchanges the two roles', async () => {
    const room = await (await interview()).enter('WARMUP');
    await room.do('assignParticipantRole', { userId: room.host.id, role: 'CANDIDATE', swap: true });
    await room.enter('FINISHED');
    expect(await readers(room, room.host, room.candidate)).toEqual(['ok', MISSING]);
    expect(await room.session('myRole')).toEqual({ myRole: 'INTERVIEWER' });
  });

  test('a kick closes it to the candidate at once, and an admin still reads it', async () => {
    const room = await (await interview()).enter('WARMUP');
    await room.do('kickParticipant', { userId: room.candidate.id });
    expect(await outcome(room.askSession(room.candidate))).toBe(NOT_A_MEMBER);
    await room.enter('FINISHED');
    expect(await readers(room, room.candidate, room.admin)).toEqual([NOT_A_MEMBER, 'ok']);
  });

  test('the host of an AI room has it, and has nobody to rate', async () => {
    const room = await interview();
    Object.assign(room, await newRoom(room.host, { mode: 'AI' }));
    await room.enter('WARMUP', 'FINISHED');
    expect(await room.session('mode interviewer { id } myCapabilities', room.host)).toEqual({
      mode: 'AI',
      interviewer: null,
      myCapabilities: ['session:view', 'report:view'],
    });
    expect(await outcome(room.rate(room.host, 5))).toBe('FORBIDDEN/NO_PEER');
  });
});
