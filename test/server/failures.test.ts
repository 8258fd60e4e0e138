import { staffedRoom } from '../support/rooms';
import { PASSWORD, useServer } from '../support/server';
import { TRANSPORTS } from './support/transports';

const server = useServer();
const MASKED = { code: 'INTERNAL_SERVER_ERROR', reason: 'INTERNAL', errorId: expect.any(String) };

async function withoutChatText(work) {
  await server.sql('ALTER TABLE chat_messages RENAME text TO hidden');
  try {
    return await work();
  } finally {
    await server.sql('ALTER TABLE chat_messages RENAME hidden TO text');
  }
}

describe.each(TRANSPORTS)('over %s', (_, send) => {
  test.each([
    ['query ($id: ID!) { room(id: $id) { messages { nodes { text } } } }', 'room.read.approved'],
    [
      'mutation ($id: ID!) { sendChatMessage(input: { roomId: $id, text: "Hi" }) { __typename } }',
      'room.sendChatMessage.failed',
    ],
  ])('a database error in %s is masked, logged and audited', async (query, type) => {
    const { roomId, host } = await staffedRoom(server);
    const { errors, error } = await withoutChatText(() => send(host, query, { id: roomId }));

    expect(error).toEqual(MASKED);
    expect(JSON.stringify(errors)).not.toMatch(/does not exist|chat_messages/);
    expect(server.logs.find(({ errorId }) => errorId === error.errorId).err.message).toMatch(
      'column',
    );
    const events = await server.events('user_id = $1 AND subject_id = $2', [host.id, roomId]);
    expect(events.map((event) => event.type)).toEqual(['room.createRoom.approved', type]);
  });
});

test('a database error ends a subscription with the same masked error', async () => {
  const { roomId, host } = await staffedRoom(server);
  const chat = host.stream(`subscription { chatMessageSent(roomId: "${roomId}") { text } }`);
  await server.listening(`chat:${roomId}`);
  const { error } = await withoutChatText(async () => {
    await server.sql(`SELECT pg_notify('usher', $1)`, [`chat:${roomId}`]);
    return chat.next();
  });
  expect(error).toEqual(MASKED);
});

test('the log holds no password, token or hash, even of a statement that failed', async () => {
  const user = await server.account();
  await user.data('{ viewer { id } }');
  await server.sql('ALTER TABLE passwords ADD CONSTRAINT broken CHECK (false) NOT VALID');
  const { error } = await user.mutate('changePassword', {
    currentPassword: PASSWORD,
    newPassword: `new ${PASSWORD}`,
  });
  await server.sql('ALTER TABLE passwords DROP CONSTRAINT broken');

  const log = JSON.stringify(server.logs);
  expect(log).toContain(error.errorId);
  for (const secret of [PASSWORD, user.token, user.refreshToken, '$argon2'])
    expect(log).not.toContain(secret);
});
