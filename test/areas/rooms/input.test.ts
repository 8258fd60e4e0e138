import { outcome, readRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

let room;
beforeAll(async () => (room = await staffed()));

const stored = () =>
  server.sql(`SELECT to_json(rooms), to_json(room_code) AS code, (SELECT count(*) FROM chat_messages)
              FROM rooms JOIN room_code ON room_id = id ORDER BY id`);

test.each([
  ['createRoom', 'name', 'must not be empty', '  '],
  ['createRoom', 'name', 'at most 100', 'x'.repeat(101)],
  ['createRoom', 'name', 'NUL', 'a\0b'],
  ['createRoom', 'name', 'line breaks', 'a\nb'],
  ['createRoom', 'maxParticipants', 'at least 1', 0],
  ['updateRoomSettings', 'name', 'must not be null', null],
  ['updateRoomSettings', 'maxParticipants', 'at least 1', -1],
  ['joinRoom', 'inviteCode', 'must not be empty', ''],
  ['joinRoom', 'inviteCode', 'must not be empty', '- -'],
  ['joinRoom', 'inviteCode', 'NUL', 'AB\0'],
  ['joinRoom', 'inviteCode', 'at most 64', 'A'.repeat(65)],
  ['editCode', 'text', 'NUL', '\0'],
  ['editCode', 'text', 'surrogate', '\ud800'],
  ['editCode', 'text', 'at most 256 KB', `${'é'.repeat(131_072)}x`],
  ['sendChatMessage', 'text', 'must not be empty', ' \n'],
  ['sendChatMessage', 'text', 'NUL', 'a\0'],
  ['sendChatMessage', 'text', 'at most 4000', 'x'.repeat(4001)],
])('%s refuses a bad %s with "%s", and writes nothing', async (name, field, cause, value) => {
  const rest = { createRoom: { name: 'A', mode: 'AI' }, joinRoom: {} }[name] ?? {
    roomId: room.roomId,
  };
  const before = await stored();
  const { error, errors } = await room.host.mutate(name, { ...rest, [field]: value });
  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
  expect(errors[0].message).toContain(cause);
  expect(await stored()).toEqual(before);
});

test('text up to the limits is stored exactly as it was sent', async () => {
  const { roomId, host } = await staffed();
  for (const text of ['é'.repeat(131_072), '', `'); DROP TABLE rooms; -- $1\r\n`]) {
    await host.did('editCode', { roomId, text });
    expect(await readRoom(host, roomId, 'code { text }')).toEqual({ code: { text } });
  }
  const texts = ['😀'.repeat(4000), ' <b>"$1"</b>\n'];
  for (const text of texts) await host.did('sendChatMessage', { roomId, text });
  const { messages } = await readRoom(host, roomId, 'messages { nodes { text } }');
  expect(messages.nodes).toEqual(texts.map((text) => ({ text })));
});

test('an edit from an outdated version is refused, and names the current one', async () => {
  const { roomId, host } = await staffed();
  await host.did('editCode', { roomId, text: 'first', expectedVersion: 0 });
  const { error } = await host.mutate('editCode', { roomId, text: 'late', expectedVersion: 0 });
  expect(error).toEqual({ code: 'CONFLICT', reason: 'VERSION_MISMATCH', currentVersion: 1 });
  expect(await readRoom(host, roomId, 'code { text version }')).toEqual({
    code: { text: 'first', version: 1 },
  });
  expect(await outcome(host.mutate('editCode', { roomId, text: '', expectedVersion: null }))).toBe(
    'ok',
  );
});

test('ids work in upper case, and come back in lower case', async () => {
  const { roomId: id, host, candidate } = await staffed();
  const roomId = id.toUpperCase();
  expect(await readRoom(candidate, roomId, 'id myRole')).toEqual({ id, myRole: 'CANDIDATE' });
  expect(await host.did('editCode', { roomId, text: 'x' }, 'code { roomId }')).toEqual({
    code: { roomId: id },
  });
  const heir = { roomId, userId: candidate.id.toUpperCase() };
  expect(await host.did('transferRoomOwnership', heir, 'room { host { id } }')).toEqual({
    room: { host: { id: candidate.id } },
  });
  expect(await host.did('leaveRoom', { roomId }, 'roomId')).toEqual({ roomId: id });
});

test.each(['kickParticipant', 'muteParticipant', 'transferRoomOwnership'])(
  '%s finds nobody behind a malformed account id',
  async (name) => {
    for (const userId of ['', 'x', 'a\0b']) {
      const response = room.host.mutate(name, { roomId: room.roomId, userId });
      expect(await outcome(response)).toBe('NOT_FOUND/NOT_A_PARTICIPANT');
    }
  },
);
