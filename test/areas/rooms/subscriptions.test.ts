import { useRooms } from '../../support/rooms';
import { eventually, TestServer, useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

const CHAT = 'subscription ($roomId: ID!) { chatMessageSent(roomId: $roomId) { text } }';
const CODE = 'subscription ($roomId: ID!) { codeChanged(roomId: $roomId) { text version } }';
const ROOM =
  'subscription ($roomId: ID!) { roomChanged(roomId: $roomId) { isEditorLocked myRole } }';

const REFUSED = { ended: true, error: { code: 'FORBIDDEN', reason: 'NOT_A_MEMBER' } };
const said = (text) => ({ data: { chatMessageSent: { text } } });

async function followAll(on, client, roomId) {
  const variables = { roomId: roomId.toUpperCase() };
  const streams = [CHAT, CODE, ROOM].map((query) => client.stream(query, variables));
  // Each of the three watches the room for its access, and one also for its events.
  await on.listening(`room:${roomId}`, 4);
  return streams;
}

async function expectNoListeners(on, roomId) {
  for (const topic of ['chat', 'code', 'room']) await on.listening(`${topic}:${roomId}`, 0);
}

describe.each(['the same server', 'another server'])('a subscriber on %s', (where) => {
  let on = server;
  beforeAll(async () => {
    if (where === 'another server')
      on = await new TestServer().start({ env: { DATABASE_URL: server.databaseUrl } });
  });
  afterAll(() => on !== server && on.stop());

  test('hears of chat, code and room changes', async () => {
    const { roomId, host, observer } = await staffed();
    await host.did('sendChatMessage', { roomId, text: 'Before' });
    const [chat, code, room] = await followAll(on, on.client(observer.token), roomId);

    await host.did('sendChatMessage', { roomId, text: 'Hello' });
    expect(await chat.next()).toEqual(said('Hello'));
    const text = 'longer than a notification may be '.repeat(1000);
    await host.did('editCode', { roomId, text });
    expect(await code.next()).toEqual({ data: { codeChanged: { text, version: 1 } } });
    await host.did('lockEditor', { roomId });
    expect((await room.next()).data.roomChanged).toEqual({
      isEditorLocked: true,
      myRole: 'OBSERVER',
    });
    await host.did('assignParticipantRole', {
      roomId,
      userId: observer.id,
      role: 'CANDIDATE',
      swap: true,
    });
    expect((await room.next()).data.roomChanged.myRole).toBe('CANDIDATE');

    for (const stream of [chat, code, room]) await stream.stop();
    await expectNoListeners(on, roomId);
  });

  test.each(['kickParticipant', 'leaveRoom', 'deleteRoom'])('is cut off by %s', async (name) => {
    const { roomId, host, observer } = await staffed();
    const streams = await followAll(on, on.client(observer.token), roomId);

    const input = name === 'kickParticipant' ? { roomId, userId: observer.id } : { roomId };
    await (name === 'leaveRoom' ? observer : host).did(name, input);

    for (const stream of streams) expect(await stream.next()).toMatchObject(REFUSED);
    await expectNoListeners(on, roomId);
  });
});

test('a stranger is refused at once, and no listener is registered', async () => {
  const { roomId, stranger } = await staffed();
  const listen = jest.spyOn(server.server.core.services.notifications, 'listen');
  for (const query of [CHAT, CODE, ROOM]) {
    for (const id of [roomId, 'x'])
      expect(await stranger.stream(query, { roomId: id }).next()).toMatchObject(REFUSED);
  }
  expect(listen).not.toHaveBeenCalled();
  listen.mockRestore();
});

test('an ended subscription leaves the others on its socket running', async () => {
  const [first, second] = [await staffed(), await staffed()];
  const { host, observer } = first;
  const [lost, kept] = [first, second].map(({ roomId }) => observer.stream(CHAT, { roomId }));
  for (const { roomId } of [first, second]) await server.listening(`chat:${roomId}`);

  await host.did('kickParticipant', { roomId: first.roomId, userId: observer.id });
  for (const { roomId } of [first, second])
    await host.did('sendChatMessage', { roomId, text: 'Hi' });

  expect(await lost.next()).toMatchObject(REFUSED);
  expect(await kept.next()).toEqual(said('Hi'));
});

test('no message or kick is missed while the LISTEN connection is down', async () => {
  const { roomId, host, candidate, observer } = await staffed();
  const [kept, lost] = [candidate, observer].map((who) => who.stream(CHAT, { roomId }));
  await server.listening(`chat:${roomId}`, 2);

  // Reconnecting is held back, so that all of the writes fall into the outage.
  const { notifications } = server.server.core.services;
  const connect = jest.spyOn(notifications, 'connect').mockRejectedValue(new Error('Not yet'));
  await server.sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
                    WHERE datname = current_database() AND application_name = 'usher notifications'`);
  await eventually(() => expect(notifications.isConnected).toBe(false));
  await host.did('kickParticipant', { roomId, userId: observer.id });
  // More than one read fetches.
  const texts = Array.from({ length: 105 }, (_, n) => `${n}`);
  for (const text of texts) await host.did('sendChatMessage', { roomId, text });
  connect.mockRestore();

  expect(await lost.next()).toMatchObject(REFUSED);
  for (const text of texts) expect(await kept.next()).toEqual(said(text));
}, 60_000);
