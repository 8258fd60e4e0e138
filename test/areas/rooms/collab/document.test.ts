import * as Y from 'yjs';
import { useEditors } from '../../../support/collab';
import { outcome, readRoom, useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';

const server = useServer();
const replica = useServer(() => ({ env: { DATABASE_URL: server.databaseUrl } }));
const newRoom = useRooms(server);
const { open } = useEditors();

const codeOf = async (client, roomId) =>
  (await readRoom(client, roomId, 'code { text version }')).code;
const rowsOf = (roomId) => server.sql('SELECT FROM code_updates WHERE room_id = $1', [roomId]);

test('people on two replicas type at once, and all end with every key', async () => {
  const { roomId, host, candidate, observer } = await newRoom();
  const editors = [await open(host, roomId), await open(candidate, roomId, replica)];
  const watcher = await open(observer, roomId, replica);

  for (let key = 0; key < 60; key++) {
    editors.forEach((editor, index) =>
      editor.type('ab'[index], (key * 7) % (editor.text.length + 1)),
    );
    if (key % 4 === 0) await new Promise((resolve) => setTimeout(resolve, 3));
  }

  await eventually(() => expect(watcher.text).toHaveLength(120));
  for (const editor of editors) await editor.shows(watcher.text);
  expect((await codeOf(observer, roomId)).text).toBe(watcher.text);
  expect([...watcher.text].sort().join('')).toBe('a'.repeat(60) + 'b'.repeat(60));
});

test('editCode and the socket change one document, and codeChanged follows both', async () => {
  const { roomId, host, candidate, observer } = await newRoom();
  const changes = observer.stream(
    `subscription { codeChanged(roomId: "${roomId}") { text version } }`,
  );
  await server.listening(`code:${roomId}`);
  await host.did('editCode', { roomId, text: 'let a;' });
  expect((await changes.next()).data.codeChanged).toEqual({ text: 'let a;', version: 1 });

  const editor = await open(candidate, roomId);
  expect(editor.text).toBe('let a;');
  editor.type(' // 😀');
  expect((await changes.next()).data.codeChanged).toEqual({ text: 'let a; // 😀', version: 2 });

  const stale = host.mutate('editCode', { roomId, text: 'lost', expectedVersion: 1 });
  expect(await outcome(stale)).toBe('CONFLICT/VERSION_MISMATCH');
  await host.did('editCode', { roomId, text: 'const a; // 😀', expectedVersion: 2 });
  await editor.shows('const a; // 😀');
});

test('what was typed offline merges with an editCode of that time', async () => {
  const { roomId, host, candidate } = await newRoom();
  await host.did('editCode', { roomId, text: 'one\ntwo\n' });
  const editor = await open(candidate, roomId);
  editor.provider.disconnect();

  editor.type('three\n');
  await host.did('editCode', { roomId, text: 'ONE\ntwo\n' });
  editor.provider.connect();

  await editor.shows('ONE\ntwo\nthree\n');
  await eventually(async () => expect((await codeOf(host, roomId)).text).toBe(editor.text));
});

test('a run and a snapshot take what was typed', async () => {
  const { roomId, host, candidate } = await newRoom();
  const [typist, watcher] = [await open(candidate, roomId), await open(host, roomId)];
  typist.type('console.log(7)');
  await watcher.shows('console.log(7)');

  await host.did('changeRoomPhase', { roomId, phase: 'WARMUP' });
  const { run } = await candidate.did('runCode', { roomId }, 'run { code }');

  const { session } = await readRoom(host, roomId, 'session { snapshots { nodes { text } } }');
  expect([run.code, session.snapshots.nodes]).toEqual(['console.log(7)', [{ text: run.code }]]);
});

test('opening a document changes nothing, also for someone who knows of deletions', async () => {
  const { roomId, host, observer } = await newRoom();
  await host.did('editCode', { roomId, text: 'gone, kept' });
  await host.did('editCode', { roomId, text: 'kept' });
  const editor = await open(observer, roomId);

  editor.provider.disconnect();
  editor.provider.connect();

  await eventually(() => expect(editor.provider.synced).toBe(true));
  await host.did('editCode', { roomId, text: 'kept!' });
  await editor.shows('kept!');
  expect((await codeOf(host, roomId)).version).toBe(3);
});

test('stored updates are compacted, and who was away meanwhile catches up', async () => {
  const { roomId, host, candidate } = await newRoom();
  const away = await open(candidate, roomId, replica);
  away.provider.disconnect();

  for (let length = 1; length <= 105; length++) {
    await host.did('editCode', { roomId, text: 'x'.repeat(length) });
  }
  away.type('y');
  away.provider.connect();

  await eventually(() => expect(away.text).toHaveLength(106));
  await (await open(host, roomId)).shows(away.text);
  expect(await rowsOf(roomId)).toHaveLength(7);
});

test('the document, its tickets and its sockets go with the room', async () => {
  const { roomId, host } = await newRoom();
  await host.did('editCode', { roomId, text: 'secret' });
  const editor = await open(host, roomId, replica);

  await host.did('deleteRoom', { roomId });

  expect(await editor.closed).toBe('4403 NOT_A_MEMBER');
  expect(await rowsOf(roomId)).toEqual([]);
  expect(await server.sql('SELECT FROM collab_tickets WHERE room_id = $1', [roomId])).toEqual([]);
});

test('a client whose document split a character leaves the same text everywhere', async () => {
  const { roomId, host, candidate } = await newRoom();
  await host.did('editCode', { roomId, text: '😀' });
  const [typist, watcher] = [await open(candidate, roomId), await open(host, roomId)];

  typist.type('x', 1);

  await watcher.shows('\ufffdx\ufffd');
  expect([typist.text, (await codeOf(host, roomId)).text]).toEqual([watcher.text, watcher.text]);
  expect(Y.encodeStateVector(typist.doc)).toEqual(Y.encodeStateVector(watcher.doc));
});
