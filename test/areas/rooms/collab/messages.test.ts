import fc from 'fast-check';
import * as Y from 'yjs';
import { awarenessMessage, updateMessage, useEditors } from '../../../support/collab';
import { readRoom, useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';

const server = useServer({ env: { USHER_MAX_CODE_BYTES: '100', USHER_MAX_BODY_BYTES: '20000' } });
const newRoom = useRooms(server);
const { connect, open } = useEditors();

const textOf = async (client, roomId) =>
  (await readRoom(client, roomId, 'code { text }')).code.text;

/** The second of two updates, without the first. */
function outOfOrder(text: string) {
  const doc = new Y.Doc();
  doc.getText('code').insert(0, 'a');
  const first = Y.encodeStateVector(doc);
  doc.getText('code').insert(1, text);
  return updateMessage(Y.encodeStateAsUpdate(doc, first));
}

function typedAs(clientId: number, text: string) {
  const doc = new Y.Doc();
  doc.clientID = clientId;
  doc.getText('code').insert(0, text);
  return updateMessage(Y.encodeStateAsUpdate(doc));
}

test.each([
  ['another text', '4403 OUTSIDE_CODE', ({ doc }) => doc.getText('notes').insert(0, 'x')],
  ['a map', '4403 OUTSIDE_CODE', ({ doc }) => doc.getMap('meta').set('a', 1)],
  ['an attribute of the text', '4403 OUTSIDE_CODE', ({ code }) => code.setAttribute('a', 'b')],
  ['formatting', '4403 OUTSIDE_CODE', ({ code }) => code.format(0, 2, { bold: true })],
  ['an embed', '4403 OUTSIDE_CODE', ({ code }) => code.insertEmbed(1, { image: 'x' })],
  ['a NUL', '4400 INVALID_INPUT', (editor) => editor.type('\0')],
  ['too many bytes', '4413 CODE_TOO_LARGE', (editor) => editor.type('é'.repeat(49))],
  [
    'an update that would stay pending',
    '4503 UPDATE_OUT_OF_ORDER',
    (editor) => editor.send(outOfOrder('x'.repeat(500))),
  ],
  [
    'an unknown kind of message',
    '4400 MALFORMED_MESSAGE',
    (editor) => editor.send(Uint8Array.of(9)),
  ],
  ['an empty message', '4400 MALFORMED_MESSAGE', (editor) => editor.send(Uint8Array.of())],
  [
    'a cut-off update',
    '4400 MALFORMED_MESSAGE',
    (editor) => editor.send(updateMessage(Uint8Array.of(1, 1, 5))),
  ],
  [
    'a broken state vector',
    '4400 MALFORMED_MESSAGE',
    (editor) => editor.send(Uint8Array.of(0, 0, 1, 9)),
  ],
  [
    'a state that is no object',
    '4400 MALFORMED_MESSAGE',
    (editor) => editor.send(awarenessMessage(1, 1, 'x')),
  ],
  [
    'a large state',
    '4413 STATE_TOO_LARGE',
    ({ provider }) => provider.awareness.setLocalState({ a: 'x'.repeat(5000) }),
  ],
  ['a message over the limit', '1009 ', (editor) => editor.send(new Uint8Array(20_001))],
])('%s closes its own socket alone, and changes nothing', async (_, closed, act) => {
  const { roomId, host, candidate } = await newRoom();
  await host.did('editCode', { roomId, text: 'kept' });
  const [sender, other] = [await open(candidate, roomId), await open(host, roomId)];

  act(sender);

  expect(await sender.closed).toBe(closed);
  sender.close();
  other.type('!');
  await eventually(async () => expect(await textOf(host, roomId)).toBe('kept!'));
  const { doc } = await open(host, roomId);
  expect([...doc.share.keys(), doc.getText('code').toDelta()]).toEqual([
    'code',
    [{ insert: 'kept!' }],
  ]);
  expect(server.logs.filter(({ err }) => err)).toEqual([]);
});

test('an update outside the code voids its ticket', async () => {
  const { roomId, candidate } = await newRoom();
  const editor = await open(candidate, roomId);
  editor.doc.getArray('list').push([1]);
  await editor.closed;

  expect(await connect(server, roomId, editor.ticket).opened).toBe('4401 TICKET_INVALID');
});

test('a message over the limit voids its ticket, so that its client stops sending it', async () => {
  const { roomId, candidate } = await newRoom();
  const editor = await open(candidate, roomId);

  editor.type('x'.repeat(20_001));

  const last = await new Promise((resolve) => editor.provider.once('closed', resolve));
  expect([await editor.closed, last]).toEqual(['1009 ', { code: 4401, reason: 'TICKET_INVALID' }]);
});

test("nobody writes under another's client id, which would swallow what they type", async () => {
  const { roomId, host, candidate } = await newRoom();
  const [owner, other] = [await open(host, roomId), await open(candidate, roomId)];
  await eventually(() => expect(other.others).toHaveLength(1));
  owner.provider.disconnect();
  owner.type('mine');

  other.send(typedAs(owner.doc.clientID, 'fake'));

  expect(await other.closed).toBe('4403 FOREIGN_CLIENT_ID');
  owner.provider.connect();
  await eventually(async () => expect(await textOf(host, roomId)).toBe('mine'));
});

test("text under the server's client id costs editCode nothing", async () => {
  const { roomId, host, candidate } = await newRoom();
  const [watcher, other] = [await open(host, roomId), await open(candidate, roomId)];
  other.send(typedAs(0, 'one'));
  await watcher.shows('one');

  await host.did('editCode', { roomId, text: 'one two' });

  await watcher.shows('one two');
});

test('the limit holds for two who each stay under it, and the keys before a refused one count', async () => {
  const { roomId, host, candidate } = await newRoom();
  const [first, second] = [await open(host, roomId), await open(candidate, roomId)];
  second.provider.disconnect();
  second.type('b'.repeat(60));

  for (let key = 0; key < 110; key++) first.type('a');
  expect(await first.closed).toBe('4413 CODE_TOO_LARGE');

  expect(await connect(server, roomId, second.ticket, second.doc).closed).toBe(
    '4413 CODE_TOO_LARGE',
  );
  expect(await textOf(host, roomId)).toBe('a'.repeat(100));
});

test('whatever bytes are changed in an update, the stored text and the document agree', async () => {
  const { roomId, host } = await newRoom();
  await host.did('editCode', { roomId, text: 'some code' });
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 2 });

  for (const changed of fc.sample(changes, { seed: 3, numRuns: 40 })) {
    const editor = await open(host, roomId);
    const copy = new Y.Doc();
    Y.applyUpdate(copy, Y.encodeStateAsUpdate(editor.doc));
    let update;
    copy.on('update', (bytes) => (update = bytes));
    copy.transact(() =>
      copy.getText('code').applyDelta([{ retain: 1 }, { delete: 1 }, { insert: 'x' }]),
    );
    for (const [at, byte] of changed) update[at % update.length] = byte;

    editor.send(updateMessage(update));
    editor.send(Uint8Array.of(9));
    await editor.closed;
    editor.close();

    const reader = await open(host, roomId);
    expect(reader.text).toBe(await textOf(host, roomId));
    reader.close();
  }
  expect(server.logs.filter(({ err }) => err)).toEqual([]);
});
