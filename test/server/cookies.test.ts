import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { TestServer } from '../support/server';
import { configOf } from '../upstreams/support/files';
import { Service } from '../upstreams/support/service';

const APP = 'https://app.example.com';
const OTHER = 'https://other.example.com';
const JSON_TYPE = { 'content-type': 'application/json' };
const STREAM = { accept: 'text/event-stream' };
const forward = { request: ['Cookie', 'authorization'], response: ['set-cookie', 'x-request-id'] };
const SDL = `
  type Query { echo: String @public }
  type Mutation { signIn: Boolean @public }
`;

const [usher, service] = [new TestServer(), new Service()];
let config;
beforeAll(async () => {
  const { url } = await service.start(SDL, { Query: { echo: () => 'Hello' } });
  const upstreams = [{ name: 'echo', url, schema: 'echo.graphql', forward }];
  config = configOf({ upstreams, policy: undefined }, { 'echo.graphql': SDL });
  await usher.start({ config, env: { USHER_CORS_ORIGINS: APP } });
});
beforeEach(() => service.reset());
afterAll(async () => {
  await usher.stop();
  await service.stop();
});

/** Not `fetch`, which sets some of a browser's headers itself. */
async function send(
  method: string,
  headers: object,
  body?: unknown,
  path = '/graphql?query={echo}',
) {
  const sent = request(usher.url + path, {
    method,
    headers: { cookie: 'session=ada', ...headers },
  });
  const [response] = await once(sent.end(body && JSON.stringify(body)), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test.each([
  ['a link or an image', 'GET', {}],
  [
    "an image on the server's own page",
    'GET',
    { 'sec-fetch-site': 'same-origin', 'sec-fetch-dest': 'image' },
  ],
  ["a sibling site's fetch", 'GET', { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'empty' }],
  ["another site's EventSource", 'GET', { ...STREAM, origin: OTHER }],
  ['a GET with Basic credentials', 'GET', { authorization: 'Basic YTpi' }],
  ['a form', 'POST', { 'content-type': 'application/x-www-form-urlencoded', origin: 'null' }],
  ['text that mentions JSON', 'POST', { 'content-type': 'text/plain; application/json' }],
  ['a POST of no type', 'POST', STREAM],
])('%s is refused, and the service hears nothing', async (_, method, headers) => {
  const { status, body } = await send(
    method,
    headers,
    method === 'POST' ? { query: '{ echo }' } : undefined,
  );
  expect([status, JSON.parse(body).errors[0].extensions.reason]).toEqual([403, 'CSRF_PREVENTED']);
  expect(service.requests).toEqual([]);
});

test.each([
  JSON_TYPE,
  { 'apollo-require-preflight': 'true' },
  { 'x-apollo-operation-name': 'Echo' },
  { authorization: 'Bearer anything' },
  { ...STREAM, origin: APP },
  { ...STREAM, 'sec-fetch-site': 'same-origin', 'sec-fetch-dest': 'empty' },
])('a GET with %j reaches the service with its cookie', async (headers) => {
  expect((await send('GET', headers)).body).toContain('"echo":"Hello"');
  expect(service.requests).toMatchObject([{ headers: { cookie: 'session=ada' } }]);
});

test('the other routes need no such header', async () => {
  expect((await send('GET', {}, undefined, '/healthz')).status).toBe(200);
});

test('a listed origin may send credentials, and read the forwarded headers', async () => {
  const preflight = (origin) =>
    send('OPTIONS', { origin, 'access-control-request-method': 'POST' });
  const allowed = {
    'access-control-allow-origin': APP,
    'access-control-allow-credentials': 'true',
  };
  expect((await preflight(APP)).headers).toMatchObject(allowed);
  expect((await preflight(OTHER)).headers).not.toHaveProperty('access-control-allow-origin');
  expect((await send('GET', { origin: APP })).headers).toMatchObject({
    ...allowed,
    'access-control-expose-headers': expect.stringContaining('x-request-id'),
  });
});

const SIGN_IN = { query: 'mutation { signIn }' };

test.each([
  ['a POST', {}, SIGN_IN, ['a=1', 'b=1']],
  ['an event stream', STREAM, SIGN_IN, ['a=1', 'b=1']],
  ['a batch', {}, [SIGN_IN, SIGN_IN], ['a=1', 'b=1', 'a=2', 'b=2']],
])('%s gets each cookie on a line of its own, in order', async (_, headers, body, cookies) => {
  service.interfere = (response) => {
    const { length } = service.requests;
    response
      .setHeader('set-cookie', [`a=${length}`, `b=${length}`])
      .end('{"data":{"signIn":true}}');
  };
  const answer = await send('POST', { ...JSON_TYPE, ...headers }, body);
  expect(answer.headers['set-cookie']).toEqual(cookies);
});

test("a socket forwards its handshake's cookie, and its own authorization", async () => {
  const headers = { cookie: 'session=ada', authorization: 'Bearer handshake' };
  const client = createClient({
    url: `${usher.url.replace('http', 'ws')}/graphql`,
    connectionParams: { authorization: 'Bearer own', cookie: 'session=other' },
    webSocketImpl: class extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, { headers, origin: APP });
      }
    },
  });
  await client.iterate({ query: '{ echo }' }).next();
  await client.dispose();
  expect(service.requests).toMatchObject([
    { headers: { cookie: 'session=ada', authorization: 'Bearer own' } },
  ]);
});

test("another site's page opens no socket", async () => {
  const socket = new WebSocket(`${usher.url}/graphql`, 'graphql-transport-ws', { origin: OTHER });
  const [, response] = await once(socket, 'unexpected-response');
  expect(response.resume().statusCode).toBe(403);
});

test('the origin * stops start-up, with the line that forwards cookies', async () => {
  const env = { USHER_CORS_ORIGINS: `${APP},*`, DATABASE_URL: usher.databaseUrl };
  const starting = new TestServer().start({ config, env });
  await expect(starting).rejects.toThrow(/usher\.yml:1: .*"cookie".*USHER_CORS_ORIGINS/);
});
