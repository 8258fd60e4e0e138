import { randomUUID } from 'node:crypto';
import { outcome, readRoom, useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';
import { ADD, ask, ended, run, startRun } from './support';

const server = useServer({ env: { USHER_RUN_SECONDS: '2', USHER_RUN_MEMORY_MB: '24' } });
const staffed = useRooms(server);

test("the room's code runs with the input given, as it was when the run was asked for", async () => {
  const room = await staffed();
  const ids = await startRun(room, ADD, '20 22');
  await room.candidate.did('editCode', { roomId: room.roomId, text: 'later' });

  const selection =
    'verdict failure code stdin language author { id } finishedAt output { stdout stderr exitCode }';
  expect(await ended(room.observer, 'run', ids, selection)).toEqual({
    status: 'DONE',
    verdict: 'OK',
    failure: null,
    code: ADD,
    stdin: '20 22',
    language: 'JAVASCRIPT',
    author: { id: room.candidate.id },
    finishedAt: expect.any(String),
    output: { stdout: '42\n', stderr: '', exitCode: 0 },
  });
});

test('the interviewer may run code; an observer and a stranger may not, nor anyone once it is locked', async () => {
  const { roomId, host, candidate, observer, stranger } = await staffed();
  await host.did('editCode', { roomId, text: '1' });
  const tryRun = (client) => outcome(client.mutate('runCode', { roomId }));

  expect(await tryRun(host)).toBe('ok');
  expect(await tryRun(observer)).toBe('FORBIDDEN/MISSING_CAPABILITY');
  expect(await tryRun(stranger)).toBe('FORBIDDEN/NOT_A_MEMBER');
  await host.did('lockEditor', { roomId });
  expect(await tryRun(candidate)).toBe('FORBIDDEN/EDITOR_LOCKED');
  expect(await readRoom(host, roomId, 'runs { totalCount }')).toEqual({ runs: { totalCount: 1 } });
});

test('a run is found only in its own room, by a participant', async () => {
  const [room, other] = [await staffed(), await staffed()];
  const ids = await startRun(room, '1');
  const find = async (field, changes) =>
    (await ask(room.host, field, { ...ids, ...changes }, 'id')).data[field];

  expect(await find('run', { roomId: ids.roomId.toUpperCase() })).toEqual({ id: ids.id });
  expect(await find('run', { roomId: other.roomId })).toBeNull();
  expect(await find('run', { id: randomUUID() })).toBeNull();
  expect(await find('run', { id: 'x' })).toBeNull();
  expect(await find('submission', {})).toBeNull();
  expect(await outcome(ask(room.stranger, 'run', ids, 'id'))).toBe('FORBIDDEN/NOT_A_MEMBER');
});

test('runs are listed newest first, a page at a time', async () => {
  const room = await staffed();
  for (const text of ['1', '2', '3']) await run(room, text);
  const page = async (args) =>
    (
      await readRoom(
        room.observer,
        room.roomId,
        `runs(${args}) { totalCount nodes { code } pageInfo { endCursor } }`,
      )
    ).runs;

  const first = await page('first: 2');
  expect(first).toMatchObject({ totalCount: 3, nodes: [{ code: '3' }, { code: '2' }] });
  expect((await page(`after: "${first.pageInfo.endCursor}"`)).nodes).toEqual([{ code: '1' }]);
});

test('a subscriber follows a run to its result, until they are kicked', async () => {
  const room = await staffed();
  const { roomId, host, observer, stranger } = room;
  await run(room, `console.log('earlier')`);
  const query = `subscription { runChanged(roomId: "${roomId}") { id status output { stdout } } }`;
  const stream = observer.stream(query);
  await server.listening(`runs:${roomId}`);
  const { id } = await startRun(room, ADD, '1 2');

  let event;
  do {
    event = (await stream.next()).data.runChanged;
    expect(event.id).toBe(id);
  } while (event.status !== 'DONE');
  expect(event.output).toEqual({ stdout: '3\n' });

  await host.did('kickParticipant', { roomId, userId: observer.id });
  expect((await stream.next()).errors[0].extensions.reason).toBe('NOT_A_MEMBER');
  expect((await stranger.stream(query).next()).errors[0].extensions.reason).toBe('NOT_A_MEMBER');
});

test('requests are answered while an endless loop runs to its limit', async () => {
  const room = await staffed();
  const ids = await startRun(room, 'for (;;);');
  const answers = [];
  await eventually(async () => {
    answers.push((await ask(room.host, 'run', ids, 'status verdict')).data.run);
    expect(answers.at(-1).verdict).toBe('TIME_LIMIT');
  });
  expect(answers.filter(({ status }) => status === 'RUNNING').length).toBeGreaterThan(3);
});

test("a memory bomb and a flood of NULs end as their runs' results", async () => {
  const room = await staffed();
  const bomb = await run(room, 'const all = []; for (;;) all.push(new Uint8Array(1e6));');
  const flood = await run(room, `for (;;) process.stdout.write('\\0'.repeat(1000));`);
  expect(bomb).toMatchObject({ status: 'DONE', verdict: 'MEMORY_LIMIT' });
  expect(flood).toMatchObject({
    verdict: 'OUTPUT_LIMIT',
    output: { stdout: '\uFFFD'.repeat(65_536) },
  });
});

test('an empty editor, bad input and a language without Judge0 are refused, and nothing is queued', async () => {
  const { roomId, candidate } = await staffed();
  const tryRun = (stdin?) => candidate.mutate('runCode', { roomId, stdin });

  expect(await outcome(tryRun())).toBe('CONFLICT/NO_CODE');
  await candidate.did('editCode', { roomId, text: 'print(1)' });
  for (const stdin of ['\0', '\ud800', 'é'.repeat(32_769)]) {
    expect((await tryRun(stdin)).error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'stdin' });
  }
  await candidate.did('changeRoomLanguage', { roomId, language: 'PYTHON' });
  expect((await tryRun()).error).toMatchObject({
    code: 'SERVICE_UNAVAILABLE',
    reason: 'NOT_CONFIGURED',
    setting: 'USHER_JUDGE0_URL',
  });
  expect(await readRoom(candidate, roomId, 'runs { totalCount }')).toEqual({
    runs: { totalCount: 0 },
  });
});
