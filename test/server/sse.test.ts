import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import { staffedRoom } from '../support/rooms';
import { eventually, TestServer, useServer } from '../support/server';
import { overEvents, sseClient } from './support/transports';

const APP = 'https://app.example.com';
const server = useServer({ env: { USHER_CORS_ORIGINS: APP } });
let room, chat;
beforeEach(async () => {
  room = await staffedRoom(server);
  chat = `subscription { chatMessageSent(roomId: "${room.roomId}") { text } }`;
});

const listening = (count) => server.listening(`chat:${room.roomId}`, count);
const say = (text) => room.host.did('sendChatMessage', { roomId: room.roomId, text });

/** A GET, as an EventSource sends it. */
async function open(query, headers = {}) {
  const request = get(`${server.url}/graphql?${new URLSearchParams({ query })}`, {
    agent: false,
    headers: {
      accept: 'text/event-stream',
      authorization: `Bearer ${room.observer.token}`,
      ...headers,
    },
  });
  return (await once(request, 'response'))[0];
}

test('a subscriber gets each event in order, and is released when it leaves', async () => {
  const events = sseClient(room.observer).iterate({ query: chat });
  await listening(1);
  await say('One\n\nline');
  await say('Two');
  for (const text of ['One\n\nline', 'Two']) {
    expect((await events.next()).value).toEqual({ data: { chatMessageSent: { text } } });
  }
  await events.return();
  await listening(0);
});

test('a query is answered by one event, and its stream completes', async () => {
  const results = [];
  for await (const result of sseClient(room.host).iterate({ query: '{ viewer { id } }' }))
    results.push(result);
  expect(results).toEqual([{ data: { viewer: { id: room.host.id } } }]);
});

test('a refusal arrives as an event, where the client can read it', async () => {
  expect((await overEvents(await server.account(), chat)).error.code).toBe('FORBIDDEN');
  expect((await overEvents(server.client(), chat)).error.code).toBe('UNAUTHENTICATED');
  expect((await overEvents(room.host, '{')).error.reason).toBe('INVALID_SYNTAX');
  const deep = `{ ${'a { '.repeat(20)} b ${'}'.repeat(21)}`;
  expect((await overEvents(room.host, deep)).error.reason).toBe('QUERY_TOO_DEEP');
});

test('a subscriber who loses access is told so, and its stream completes', async () => {
  const events = sseClient(room.observer).iterate({ query: chat });
  await listening(1);
  await room.host.did('kickParticipant', { roomId: room.roomId, userId: room.observer.id });
  expect((await events.next()).value).toEqual({
    errors: [
      expect.objectContaining({ extensions: expect.objectContaining({ code: 'FORBIDDEN' }) }),
    ],
  });
  expect((await events.next()).done).toBe(true);
  await listening(0);
});

test('a GET subscribes, with the headers of CORS, but does not mutate', async () => {
  const response = await open(chat, { origin: APP });
  expect(response.headers).toMatchObject({
    'content-type': 'text/event-stream; charset=utf-8',
    'access-control-allow-origin': APP,
  });
  await listening(1);
  response.destroy();
  await listening(0);
  expect((await open('mutation { __typename }')).resume().statusCode).toBe(405);
  expect((await open('')).resume().statusCode).toBe(400);
});

test('a client that accepts JSON too gets a stream only for a subscription', async () => {
  const accept = 'application/json, text/event-stream';
  for (const [query, type] of [
    ['{ __typename }', 'application/json'],
    [chat, 'text/event-stream'],
  ]) {
    const response = await open(query, { accept });
    expect(response.headers['content-type']).toContain(type);
    response.destroy();
  }
});

test('requests that are pipelined behind a stream start no subscription', async () => {
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1').resume();
  const lines = [
    `GET /graphql?${new URLSearchParams({ query: chat })} HTTP/1.1`,
    'host: localhost',
    'accept: text/event-stream',
    `authorization: Bearer ${room.observer.token}`,
  ];
  socket.write(`${lines.join('\r\n')}\r\n\r\n`.repeat(5));
  await listening(1);
  await say('Hello');
  await listening(1);
  socket.destroy();
  await listening(0);
});

test('a quiet stream is kept alive, and one that is not read is cut', async () => {
  const quiet = await open(chat);
  let received = '';
  quiet.on('data', (chunk) => (received += chunk));
  const copies = Array.from({ length: 10 }, (_, at) => `copy${at}: text`).join(' ');
  const stalled = await open(
    `subscription { codeChanged(roomId: "${room.roomId}") { ${copies} } }`,
  );
  stalled.on('error', () => {});
  const topic = `code:${room.roomId}`;
  await server.listening(topic, 1);
  for (let edit = 0; edit < 12; edit++) {
    await room.host.did('editCode', { roomId: room.roomId, text: `${edit}`.padEnd(250_000, '.') });
  }

  const { listeners } = server.server.core.services.notifications;
  await eventually(() => expect(listeners.get(topic)?.size ?? 0).toBe(0), 50_000);
  expect(received).toMatch(/^(:\n\n){2,}$/);
  await listening(1);
  quiet.destroy();
  stalled.destroy();
}, 90_000);

test('a shutdown ends a stream at once, and its client subscribes again elsewhere', async () => {
  const replica = await new TestServer().start({ env: { DATABASE_URL: server.databaseUrl } });
  const urls = [server.url, replica.url];
  const options = { url: () => `${urls.pop()}/graphql`, retryAttempts: 1, retry: async () => {} };
  const events = sseClient(room.observer, options).iterate({ query: chat });
  await replica.listening(`chat:${room.roomId}`, 1);

  const started = performance.now();
  await replica.stop();
  expect(performance.now() - started).toBeLessThan(5000);
  await listening(1);
  await say('Still there');
  expect((await events.next()).value.data.chatMessageSent.text).toBe('Still there');
  await events.return();
});
