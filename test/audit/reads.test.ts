import { staffedRoom } from '../support/rooms';
import { TestServer, useServer } from '../support/server';

const server = useServer();
const quiet = useServer({ env: { USHER_AUDIT_ALLOWED_READS: 'off', USHER_RATE_LIMITS: 'on' } });

const readsOf = (on, { id }) => on.events(`user_id = $1 AND type ~ '\\.(read|subscribe)\\.'`, [id]);

test('a read is one row, which a single denial makes a rejection', async () => {
  const { roomId, observer } = await staffedRoom(server);
  await observer.data('query Mine { viewer { id } rooms { nodes { id host { id } } } }');
  await observer.send(`{ room(id: "${roomId}") { name inviteCode } }`);
  expect(await readsOf(server, observer)).toMatchObject([
    { type: 'platform.read.approved', data: { operationName: 'Mine', denied: 0 } },
    { type: 'room.read.rejected', subject_id: roomId, data: { denied: 1 } },
  ]);
});

test('a row names every room that was read, whatever else the query asks for', async () => {
  const { roomId, observer } = await staffedRoom(server);
  await observer.data('{ rooms { nodes { code { text } } } }');
  await observer.send(`{ decoy: room(id: "nope") { id } room(id: "${roomId}") { code { text } } }`);
  const rows = await server.events(`user_id = $1 AND data -> 'alsoAllowedIn' ? $2`, [
    observer.id,
    roomId,
  ]);
  expect(rows.map(({ type }) => type)).toEqual(['platform.read.approved', 'room.read.rejected']);
});

test('guessed invite codes are on record as failed, and then as rejected', async () => {
  const user = await quiet.account();
  for (let i = 0; i < 11; i++) await user.send('{ roomPreview(inviteCode: "000000") { name } }');
  expect((await readsOf(quiet, user)).slice(-2)).toMatchObject([
    { type: 'platform.read.failed', data: { reason: 'INVALID_INVITE_CODE' } },
    { type: 'platform.read.rejected', data: { code: 'RATE_LIMITED' } },
  ]);
});

test('a setting leaves out allowed reads, and keeps denials', async () => {
  const user = await quiet.account();
  await user.data('{ viewer { id } }');
  await user.send('{ room(id: "other") { id } }');
  expect(await readsOf(quiet, user)).toMatchObject([{ type: 'room.read.rejected' }]);
});

test("a subscription's start and its refusal are stored, but not each event", async () => {
  const { roomId, host, observer } = await staffedRoom(server);
  const chat = observer.stream(`subscription { chatMessageSent(roomId: "${roomId}") { text } }`);
  await server.listening(`chat:${roomId}`);
  await host.did('sendChatMessage', { roomId, text: 'Hello' });
  await chat.next();
  await host.did('kickParticipant', { roomId, userId: observer.id });
  await chat.next();
  expect(await readsOf(server, observer)).toMatchObject([
    { type: 'room.subscribe.approved', subject_id: roomId },
    { type: 'room.subscribe.rejected', subject_id: roomId },
  ]);
});

test('no id spoils its batch', async () => {
  const user = await server.account();
  for (const id of ['a\0b', '\ud800', 'x'.repeat(100_000), `'); --\\u0000`]) {
    await user.send('query ($id: ID!) { room(id: $id) { id } }', { id });
  }
  const ids = (await readsOf(server, user)).map((event) => event.subject_id);
  expect(ids).toEqual(['a\uFFFDb', '\uFFFD', 'x'.repeat(200), `'); --\\u0000`]);
});

test('anonymous denials stop at 100 a minute, and the next row counts the rest', async () => {
  const client = quiet.client();
  const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now());
  try {
    for (let i = 0; i < 105; i++) await client.send('{ viewer { id } }');
    expect(await quiet.events('user_id IS NULL')).toHaveLength(100);
    now.mockReturnValue(Date.now() + 60_000);
    await client.send('{ viewer { id } }');
  } finally {
    now.mockRestore();
  }
  expect((await quiet.events('user_id IS NULL'))[100].data.omittedBefore).toBe(5);
});

test('a shutdown stores the rows that are waiting', async () => {
  const replica = await new TestServer().start({ env: { DATABASE_URL: server.databaseUrl } });
  const user = await replica.account();
  await user.data('{ viewer { id } }');
  await replica.stop();
  expect(await readsOf(server, user)).toHaveLength(1);
});
