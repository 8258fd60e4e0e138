import { staffedRoom } from '../support/rooms';
import { eventually, useServer } from '../support/server';
import { openSocket } from './support/transports';

const server = useServer();
const strict = useServer({ env: { USHER_MAX_SUBSCRIPTIONS: '2', USHER_MAX_BODY_BYTES: '1000' } });

const chatOf = (roomId) => `subscription { chatMessageSent(roomId: "${roomId}") { text } }`;
const subscribe = (id, query, more = {}) => ({
  type: 'subscribe',
  id,
  payload: { query, ...more },
});

test.each([
  ['text that is no JSON', '{'],
  ['an unknown type', { type: 'shout' }],
  ['a query that is a number', subscribe('1', 1)],
  ['variables in a string', subscribe('1', '{ __typename }', { variables: '{}' })],
  ['a message that only a server sends', { type: 'next', id: '1', payload: {} }],
  [
    'a ping too deep to echo',
    `{"type":"ping","payload":{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}}`,
  ],
])('%s closes the socket as a bad request', async (_, message) => {
  const socket = await openSocket(server.client());
  socket.send(message);
  expect(await socket.closed).toEqual({ code: 4400, reason: 'Invalid message received' });
});

test('an id in use closes the socket with its own code, however long it is', async () => {
  const { roomId, host } = await staffedRoom(server);
  const socket = await openSocket(host);
  for (let i = 0; i < 2; i++) socket.send(subscribe('é'.repeat(200), chatOf(roomId)));
  expect((await socket.closed).code).toBe(4409);
});

test('the body limit holds for a message and for a request', async () => {
  const message = JSON.stringify(subscribe('1', '{ __typename }'));
  const socket = await openSocket(strict.client());
  socket.send(message.padEnd(1000));
  await eventually(() => expect(socket.received[0].type).toBe('next'));
  socket.send(message.padEnd(1001));
  expect((await socket.closed).code).toBe(1009);
  expect((await strict.client().send('{ __typename }'.padEnd(1000))).status).toBe(413);
});

test('a socket holds 100 subscriptions, still answers queries, and frees a stopped place', async () => {
  const { roomId, host } = await staffedRoom(server);
  const streams = Array.from({ length: 100 }, () => host.stream(chatOf(roomId)));
  await server.listening(`chat:${roomId}`, 100);
  expect((await host.stream(chatOf(roomId)).next()).error.reason).toBe('TOO_MANY_SUBSCRIPTIONS');
  expect(await host.stream('{ __typename }').next()).toEqual({ data: { __typename: 'Query' } });

  await streams[0].stop();
  await server.listening(`chat:${roomId}`, 99);
  host.stream(chatOf(roomId));
  await server.listening(`chat:${roomId}`, 100);
});

test('a subscription that the server ends frees its place', async () => {
  const { roomId, host, observer } = await staffedRoom(strict);
  const streams = [observer.stream(chatOf(roomId)), observer.stream(chatOf(roomId))];
  await strict.listening(`chat:${roomId}`, 2);
  await host.did('kickParticipant', { roomId, userId: observer.id });
  await Promise.all(streams.map((stream) => stream.next()));
  expect((await observer.stream(chatOf(roomId)).next()).error.reason).toBe('NOT_A_MEMBER');
});

test('an id that is withdrawn and used again neither passes the limit nor outlives its socket', async () => {
  const { roomId, host } = await staffedRoom(strict);
  const socket = await openSocket(host);
  for (let i = 0; i < 10; i++) {
    socket.send({ type: 'complete', id: '1' });
    socket.send(subscribe('1', chatOf(roomId)));
  }
  await eventually(() => expect(JSON.stringify(socket.received)).toMatch('TOO_MANY_SUBSCRIPTIONS'));
  socket.close();
  await socket.closed;
  await host.did('sendChatMessage', { roomId, text: 'Anyone there?' });
  await strict.listening(`chat:${roomId}`, 0);
});

test("a socket's subscriptions share one cost limit, in which an alias of heavy text is dear", async () => {
  const { roomId, host } = await staffedRoom(server);
  const copies = (count) => {
    const aliases = Array.from({ length: count }, (_, i) => `a${i}: text`).join(' ');
    return `subscription { codeChanged(roomId: "${roomId}") { ${aliases} } }`;
  };
  expect((await host.stream(copies(12)).next()).error.reason).toBe('QUERY_TOO_COSTLY');
  host.stream(copies(6));
  await server.listening(`code:${roomId}`, 1);
  expect((await host.stream(copies(6)).next()).error.reason).toBe('SUBSCRIPTIONS_TOO_COSTLY');
  await server.listening(`code:${roomId}`, 1);
});
