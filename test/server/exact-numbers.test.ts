import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { WebSocket, WebSocketServer } from 'ws';
import { eventually, TestServer } from '../support/server';
import { configOf } from '../upstreams/support/files';

const SDL = `
  scalar Any
  type Query { echo(value: Any): Any @public }
  type Subscription { echo(value: Any): Any @public }
`;
const VALUE = '[809191427645181212,1.10,{"n":-1e400},"1.0"]';
const ANSWER = `{"data":{"echo":${VALUE}}}`;

/** It works on text alone, so that nothing here rounds. */
const echo = (request: string) => `{"data":{"echo":${/\[.*\]/.exec(request)}}}`;
const service = createServer(async (request, response) => response.end(echo(await text(request))));
new WebSocketServer({ server: service }).on('connection', (socket) =>
  socket.on('message', (data) => {
    const { type, id } = JSON.parse(`${data}`);
    if (type === 'connection_init') socket.send('{"type":"connection_ack"}');
    if (type !== 'subscribe') return;
    socket.send(`{"type":"next","id":"${id}","payload":${echo(`${data}`)}}`);
    socket.send(JSON.stringify({ type: 'complete', id }));
  }),
);

const usher = new TestServer();
beforeAll(async () => {
  await once(service.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${service.address().port}`;
  const upstreams = [{ name: 'echo', url, schema: 'echo.graphql' }];
  await usher.start({
    config: configOf({ upstreams, policy: undefined }, { 'echo.graphql': SDL }),
  });
});
afterAll(async () => {
  await usher.stop();
  service.close();
});

const queryOf = (kind) => `${kind} ($value: Any) { echo(value: $value) }`;
const bodyOf = (kind) => `{"query":"${queryOf(kind)}","variables":{"value":${VALUE}}}`;

async function post(body: string, accept = '*/*', headers = {}) {
  const init = {
    method: 'POST',
    body,
    headers: { accept, 'content-type': 'application/json', ...headers },
  };
  return (await fetch(`${usher.url}/graphql`, init)).text();
}

async function get(kind: string, accept = '*/*') {
  const search = new URLSearchParams({ query: queryOf(kind), variables: `{"value":${VALUE}}` });
  return (await fetch(`${usher.url}/graphql?${search}`, { headers: { accept } })).text();
}

async function overSocket(body: string) {
  const socket = new WebSocket(`${usher.url}/graphql`, 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send('{"type":"connection_init"}');
  await once(socket, 'message');
  let received = '';
  socket.on('message', (data) => (received += data));
  socket.send(`{"type":"subscribe","id":"1","payload":${body}}`);
  await eventually(() => expect(received).toMatch(/"type":"(complete|error)"/));
  socket.close();
  return received;
}

test.each([
  ['a POST', () => post(bodyOf('query'))],
  ['a POST with a byte order mark', () => post(`\uFEFF${bodyOf('query')}`)],
  ['a GET', () => get('query')],
  ['a batch', () => post(`[{"query":"{ __typename }"},${bodyOf('query')}]`)],
  ['a query on a socket', () => overSocket(bodyOf('query'))],
  ['a subscription on a socket', () => overSocket(bodyOf('subscription'))],
  ['an event stream by POST', () => post(bodyOf('subscription'), 'text/event-stream')],
  ['an event stream by GET', () => get('subscription', 'text/event-stream')],
])('%s keeps every digit, both ways', async (_, send) => {
  expect(await send()).toContain(ANSWER);
});

test('a built-in Int still takes 1.0', async () => {
  const { token } = await usher.account();
  const body =
    '{"query":"query ($n: Int) { rooms(first: $n) { nodes { id } } }","variables":{"n":1.0}}';
  const answer = await post(body, '*/*', { authorization: `Bearer ${token}` });
  expect(JSON.parse(answer)).toEqual({ data: { rooms: { nodes: [] } } });
});

test('a socket message that is no JSON closes the socket, also beside an exact number', async () => {
  const socket = new WebSocket(`${usher.url}/graphql`, 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send('{"type":1.0');
  expect((await once(socket, 'close'))[0]).toBe(4400);
});
