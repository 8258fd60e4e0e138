import { staffedRoom } from '../support/rooms';
import { PASSWORD, useServer } from '../support/server';

const server = useServer();

// Straight from the table: these rows must be there without waiting for a batch.
const stored = (roomId) =>
  server.sql(`SELECT * FROM events WHERE subject_id = $1 AND type LIKE '%.lockEditor.%'`, [roomId]);

test("a write's row commits in the write's own transaction", async () => {
  const { roomId, host } = await staffedRoom(server);
  await host.did('lockEditor', { roomId: roomId.toUpperCase() });
  expect(await stored(roomId)).toMatchObject([
    { type: 'room.lockEditor.approved', user_id: host.id, scope: 'room', scope_id: roomId },
  ]);
  const together = await server.sql(
    'SELECT type FROM events WHERE xmin = (SELECT xmin FROM rooms WHERE id = $1)',
    [roomId],
  );
  expect(together).toEqual([{ type: 'room.lockEditor.approved' }]);
});

test('a write whose row cannot be stored is rolled back', async () => {
  const { roomId, host } = await staffedRoom(server);
  await server.sql(
    `ALTER TABLE events ADD CONSTRAINT broken CHECK (type <> 'room.lockEditor.approved') NOT VALID`,
  );
  const { error } = await host.mutate('lockEditor', { roomId });
  await server.sql('ALTER TABLE events DROP CONSTRAINT broken');

  expect(error.code).toBe('INTERNAL_SERVER_ERROR');
  expect(await host.data(`{ room(id: "${roomId}") { isEditorLocked } }`)).toEqual({
    room: { isEditorLocked: false },
  });
});

test('a denial is stored before it is answered, although its transaction rolled back', async () => {
  const { roomId, observer } = await staffedRoom(server);
  await observer.mutate('lockEditor', { roomId });
  expect(await stored(roomId)).toMatchObject([
    {
      type: 'room.lockEditor.rejected',
      user_id: observer.id,
      data: { reason: 'MISSING_CAPABILITY', decisions: [{ capability: 'room:change-phase' }] },
    },
  ]);
});

test('no row holds a password, a token, an invite code or a message', async () => {
  const { roomId, inviteCode, host } = await staffedRoom(server);
  await host.did('sendChatMessage', { roomId, text: 'confidential' });
  await host.data(`{ roomPreview(inviteCode: "${inviteCode}") { name } }`);
  await host.mutate('login', { identifier: PASSWORD, password: PASSWORD });
  await host.did('refreshAccessToken', { refreshToken: host.refreshToken });

  const rows = JSON.stringify(await server.events());
  expect(rows).toContain('user.login.rejected');
  for (const secret of [PASSWORD, host.token, host.refreshToken, inviteCode, 'confidential'])
    expect(rows).not.toContain(secret);
});

test.each([`UPDATE events SET type = ''`, 'DELETE FROM events', 'TRUNCATE events'])(
  '%s is refused',
  (statement) => expect(server.sql(statement)).rejects.toThrow('append-only'),
);
