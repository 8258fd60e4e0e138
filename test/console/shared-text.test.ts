import { dataOf } from '../../src/console/api/http';
import { SharedText } from '../../src/console/rooms/code/shared-text';
import { eventually, useServer } from '../support/server';
import { readRoom, useRooms } from '../support/rooms';

const server = useServer();
const newRoom = useRooms(server);

/** An editor that hears of no other edit, so that each one is a conflict. */
async function editorOf(client, roomId, around = (save) => save()) {
  const store = {
    load: async () => (await readRoom(client, roomId, 'code { text version }')).code,
    save: (text, expectedVersion) =>
      around(async () => {
        const input = { roomId, text, expectedVersion };
        return dataOf(await client.mutate('editCode', input, 'code { version }')).editCode.code
          .version;
      }),
  };
  const editor = new SharedText(store);
  editor.receive(await store.load());
  return Object.assign(editor, { stored: async () => (await store.load()).text, load: store.load });
}

test('two people who type at once both keep every character', async () => {
  const { roomId, host, candidate } = await newRoom();
  await host.did('editCode', { roomId, text: '|' });
  const [front, back] = [await editorOf(host, roomId), await editorOf(candidate, roomId)];

  for (const digit of '12345') {
    front.type(digit + front.state.text);
    back.type(back.state.text + digit);
    await Promise.race([front.save(), back.save()]);
  }
  await Promise.all([front.save(), back.save()]);

  expect(await front.stored()).toBe('54321|12345');
});

test('a later version that arrives during a write does not double that write', async () => {
  const { roomId, host, candidate } = await newRoom();
  const editor = await editorOf(candidate, roomId, async (save) => {
    const version = await save();
    await host.did('editCode', { roomId, text: 'mine, theirs' });
    editor.receive(await editor.load());
    return version;
  });

  editor.type('mine');
  await editor.save();

  expect(editor.state).toEqual({ text: 'mine, theirs', isSaved: true });
});

test('an edit whose answer was lost is stored once, with what was typed since', async () => {
  const { roomId, candidate } = await newRoom();
  const around = jest.fn((save) => save());
  around.mockImplementationOnce((save) => save().then(() => Promise.reject(new Error('Offline.'))));
  const editor = await editorOf(candidate, roomId, around);

  editor.type('once');
  await eventually(() => expect(editor.state.problem).toBe('Offline.'));
  editor.type('once more');
  await editor.save();

  expect(await editor.stored()).toBe('once more');
});

test('a refused edit stays, takes in other edits, and is saved when it may be', async () => {
  const { roomId, host, candidate } = await newRoom();
  const editor = await editorOf(candidate, roomId);
  await host.did('lockEditor', { roomId });

  editor.type('mine ');
  await editor.save();
  await host.did('editCode', { roomId, text: 'theirs' });
  editor.receive(await editor.load());
  expect(editor.state).toEqual({
    text: 'mine theirs',
    isSaved: false,
    problem: expect.stringContaining('locked'),
  });

  await host.did('unlockEditor', { roomId });
  editor.setWritable(true);
  await editor.save();
  expect(await editor.stored()).toBe('mine theirs');
});

test("another edit waits for the end of an input method's word, and an old one is ignored", async () => {
  const { roomId, host, candidate } = await newRoom();
  const editor = await editorOf(candidate, roomId);
  const first = await editor.load();

  editor.setComposing(true);
  editor.type('に');
  await host.did('editCode', { roomId, text: '!' });
  editor.receive(await editor.load());
  expect(editor.state.text).toBe('に');

  editor.setComposing(false);
  editor.receive(first);
  await editor.save();
  expect(await editor.stored()).toBe('に!');
});
