import { WebSocket } from 'ws';
import { useServer } from '../support/server';

const APP = 'https://app.example.com';
const OTHER = 'https://other.example.com';

const closed = useServer({ env: { USHER_PUBLIC_URL: 'https://usher.example.com/' } });
const listed = useServer({
  env: { USHER_CORS_ORIGINS: 'http://localhost:5173, https://APP.example.com:443/' },
});
const open = useServer({ env: { USHER_CORS_ORIGINS: '*' } });

async function send({ url }, path: string, method: string, headers: object, body?: string) {
  const response = await fetch(url + path, { method, headers: { ...headers }, body });
  return { status: response.status, ...Object.fromEntries(response.headers) };
}

const preflight = (server, origin: string, path = '/graphql') =>
  send(server, path, 'OPTIONS', {
    origin,
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization,content-type,x-tenant-id',
  });

const post = (server, origin: string, body = '{"query":"{ viewer { id } }"}') =>
  send(server, '/graphql', 'POST', { origin, 'content-type': 'application/json' }, body);

const allowed = async (response) => (await response)['access-control-allow-origin'];

/** The status of a socket's handshake. */
function handshake({ url }, origin?: string) {
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(`${url}/graphql`, 'graphql-transport-ws', { origin });
    socket.on('error', reject);
    socket.on('open', () => (socket.close(), resolve(101)));
    socket.on('unexpected-response', (_, response) => resolve(response.resume().statusCode));
  });
}

test('by default, no other origin may read an answer or open a socket', async () => {
  expect(await allowed(preflight(closed, APP))).toBeUndefined();
  expect(await allowed(post(closed, APP))).toBeUndefined();
  for (const origin of [APP, 'null', 'http://127.0.0.1:1'])
    expect(await handshake(closed, origin)).toBe(403);
});

test("the server's own pages, and clients that are no pages, may open a socket", async () => {
  for (const origin of [undefined, closed.url, 'https://usher.example.com'])
    expect(await handshake(closed, origin)).toBe(101);
});

test('a listed origin may send its headers, read refusals too, and open a socket', async () => {
  expect(await preflight(listed, APP)).toMatchObject({
    status: 204,
    'access-control-allow-origin': APP,
    'access-control-allow-headers': 'authorization,content-type,x-tenant-id',
  });
  const refusal = await post(listed, APP);
  expect(refusal).toMatchObject({
    status: 401,
    vary: 'Origin',
    'access-control-allow-origin': APP,
    'access-control-expose-headers': expect.stringContaining('retry-after'),
  });
  expect(refusal).not.toHaveProperty('access-control-allow-credentials');
  expect(await allowed(post(listed, APP, 'no JSON'))).toBe(APP);
  expect(await handshake(listed, APP)).toBe(101);
});

test.each([OTHER, `${APP}.example.org`, `${APP}:8443`, 'http://app.example.com', 'null'])(
  '%s is not listed, and stays out',
  async (origin) => {
    expect(await allowed(preflight(listed, origin))).toBeUndefined();
    expect(await allowed(post(listed, origin))).toBeUndefined();
    expect(await handshake(listed, origin)).toBe(403);
  },
);

test('* opens /graphql to all, and no other route', async () => {
  expect(await allowed(post(open, OTHER))).toBe('*');
  expect(await handshake(open, OTHER)).toBe(101);
  for (const path of ['/mcp', '/readyz', '/'])
    expect(await allowed(preflight(open, OTHER, path))).toBeUndefined();
  expect(await send(open, '/mcp', 'POST', { origin: OTHER })).toMatchObject({ status: 403 });
});
