import { randomUUID } from 'node:crypto';
import { happened } from '../../../../src/areas/interviews/happenings';
import { askRoom, outcome, readRoom, useRooms } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { newProblem, PROBLEM } from '../../problems/support';

const server = useServer();
const staffed = useRooms(server);
let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));
afterEach(() => jest.restoreAllMocks());

const EXERCISE = 'language problem { title }';
const problem = { title: PROBLEM.title };

async function roomWithProblem() {
  const [room, problemId] = [await staffed(), await newProblem(admin)];
  await room.host.did('selectProblem', { roomId: room.roomId, problemId });
  return { ...room, problemId };
}

test('a new room has no problem, and is in JavaScript', async () => {
  const { roomId, observer } = await staffed();
  expect(await readRoom(observer, roomId, EXERCISE)).toEqual({
    language: 'JAVASCRIPT',
    problem: null,
  });
});

test('the host selects the problem in any role, and an interviewer who is not host does not', async () => {
  const { roomId, host, candidate, observer, stranger } = await staffed();
  const input = { roomId, problemId: await newProblem(admin) };
  await host.did('transferRoomOwnership', { roomId, userId: observer.id });
  for (const other of [host, candidate]) {
    const { error } = await other.mutate('selectProblem', input);
    expect(error).toMatchObject({ code: 'FORBIDDEN', capability: 'room:select-problem' });
  }
  expect(await outcome(stranger.mutate('selectProblem', input))).toBe('FORBIDDEN/NOT_A_MEMBER');
  const { room } = await observer.did('selectProblem', input, `room { ${EXERCISE} }`);
  expect(room).toEqual({ language: 'JAVASCRIPT', problem });

  await observer.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
  expect(await outcome(observer.mutate('selectProblem', input))).toBe('FORBIDDEN/ROOM_FINISHED');
});

test('whoever may edit the code changes the language, and the problem stays', async () => {
  const { roomId, host, candidate, observer } = await roomWithProblem();
  const change = (client, language) =>
    outcome(client.mutate('changeRoomLanguage', { roomId, language }));
  for (const language of ['TYPESCRIPT', 'PYTHON', 'JAVA', 'C', 'CPP', 'GO', 'JAVASCRIPT', 'RUST']) {
    expect(await change(candidate, language)).toBe('ok');
  }
  expect(await change(observer, 'GO')).toBe('FORBIDDEN/MISSING_CAPABILITY');
  await host.did('lockEditor', { roomId });
  expect(await change(candidate, 'GO')).toBe('FORBIDDEN/EDITOR_LOCKED');
  expect(await readRoom(observer, roomId, EXERCISE)).toEqual({ language: 'RUST', problem });
});

test('hosting a room does not open the hidden cases of its problem', async () => {
  const { roomId, host } = await roomWithProblem();
  const { data, error } = await askRoom(host, roomId, 'problem { title testCases { input } }');
  expect(data.room.problem).toEqual({ ...problem, testCases: null });
  expect(error.capability).toBe('problem:edit');
});

test('an unknown problem is not found, and the room keeps the one that it has', async () => {
  const { roomId, host } = await roomWithProblem();
  for (const problemId of [randomUUID(), 'nonsense']) {
    expect(await outcome(host.mutate('selectProblem', { roomId, problemId }))).toBe(
      'NOT_FOUND/PROBLEM_NOT_FOUND',
    );
  }
  expect((await readRoom(host, roomId, EXERCISE)).problem).toEqual(problem);
});

test('the session hears of a choice once, however often it is made', async () => {
  const run = jest.spyOn(happened, 'run');
  const { roomId, host, problemId } = await roomWithProblem();
  await host.did('selectProblem', { roomId, problemId: problemId.toUpperCase() });
  expect(run.mock.calls.map(([, happening]) => happening)).toEqual([
    { kind: 'PROBLEM_SELECTED', roomId, userId: host.id, problemId, ...problem },
  ]);
});

test("subscribers see the language, the choice, and the problem's edit and deletion", async () => {
  const { roomId, host, observer } = await staffed();
  const problemId = await newProblem(admin);
  const stream = observer.stream(
    `subscription { roomChanged(roomId: "${roomId}") { ${EXERCISE} } }`,
  );
  await server.listening(`room:${roomId}`, 2);

  for (const [client, name, input, seen] of [
    [host, 'changeRoomLanguage', { roomId, language: 'GO' }, null],
    [host, 'selectProblem', { roomId, problemId }, problem],
    [admin, 'updateProblem', { problemId, title: 'Renamed' }, { title: 'Renamed' }],
    [admin, 'deleteProblem', { problemId }, null],
  ]) {
    await client.did(name, input);
    expect((await stream.next()).data.roomChanged).toEqual({ language: 'GO', problem: seen });
  }
});

test('deleting its problem leaves a room, even a finished one, all else', async () => {
  const { roomId, host, candidate, problemId } = await roomWithProblem();
  await candidate.did('changeRoomLanguage', { roomId, language: 'PYTHON' });
  await candidate.did('editCode', { roomId, text: 'print(3)' });
  await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
  await admin.did('deleteProblem', { problemId });
  expect(await readRoom(candidate, roomId, `${EXERCISE} code { text }`)).toEqual({
    language: 'PYTHON',
    problem: null,
    code: { text: 'print(3)' },
  });
});

test('a choice that races the deletion is made or not found, and leaves no problem behind', async () => {
  const { roomId, host } = await staffed();
  for (let round = 0; round < 10; round++) {
    const problemId = await newProblem(admin);
    const [chosen] = await Promise.all([
      outcome(host.mutate('selectProblem', { roomId, problemId })),
      admin.did('deleteProblem', { problemId }),
    ]);
    expect(['ok', 'NOT_FOUND/PROBLEM_NOT_FOUND']).toContain(chosen);
    expect((await readRoom(host, roomId, EXERCISE)).problem).toBeNull();
  }
});
