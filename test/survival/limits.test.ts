import { once } from 'node:events';
import { request } from 'node:http';
import { TIMEOUT_MS, useDeployment } from './support/deployment';
import { bareSocket } from './support/socket';

// test/server/limits.test.ts finds each limit's edge. These inputs lie far past it, where work
// that grew with them would exhaust the small heap or the test's time, and not just be slow.
jest.setTimeout(TIMEOUT_MS);

const MB = 1024 * 1024;
const deployment = useDeployment();
let usher;
beforeAll(async () => {
  usher = await deployment.serve({ NODE_OPTIONS: '--max-old-space-size=256' });
});
afterEach(async () => {
  expect(await usher.client().data('{ __typename }')).toEqual({ __typename: 'Query' });
});

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(' ');
const query = (text) => JSON.stringify({ query: text });
const withVariable = (json) =>
  `{"query":"query ($id: ID!) { room(id: $id) { id } }","variables":{"id":${json}}}`;

async function overHttp(body: string) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${usher.url}/graphql`, { method: 'POST', headers, body });
  expect(response.status).toBe(400);
  return response.text();
}

async function overSocket(payload: string) {
  const socket = await bareSocket(usher);
  socket.send(`{"type":"subscribe","id":"1","payload":${payload}}`);
  const [answer] = await Promise.race([
    once(socket, 'message'),
    socket.closed.then((code) => [`Closed with ${code}`]),
  ]);
  socket.close();
  return `${answer}`;
}

describe.each([
  ['HTTP', overHttp],
  ['WebSocket', overSocket],
])('over %s', (_, send) => {
  test.each([
    ['500,000 fields', query(`{ ${'a '.repeat(500_000)}}`), 'TOO_MANY_TOKENS'],
    ['300,000 levels', query('{a'.repeat(300_000) + '}'.repeat(300_000)), 'QUERY_TOO_DEEP'],
    [
      '1,200 levels of fragments',
      query(`{ ...F0 } ${times(1200, (i) => `fragment F${i} on Query { a { ...F${i + 1} } }`)}`),
      'QUERY_TOO_DEEP',
    ],
    ['4,900 aliases', query(`{ ${times(4900, (i) => `a${i}: __typename`)} }`), 'QUERY_TOO_COSTLY'],
    [
      'fragments that double 1,100 times',
      query(
        `{ ...F0 } ${times(1100, (i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`)}
         fragment F1100 on Query { __typename }`,
      ),
      'QUERY_TOO_(COSTLY|DEEP)',
    ],
    [
      'lists nested 500,000 deep in a variable',
      withVariable('['.repeat(500_000) + ']'.repeat(500_000)),
      'VARIABLES_TOO_DEEP',
    ],
    [
      'objects nested 150,000 deep in a variable',
      withVariable(`${'{"a":'.repeat(150_000)}1${'}'.repeat(150_000)}`),
      'VARIABLES_TOO_DEEP',
    ],
    ['500,000 items in a variable', withVariable(`[${'1,'.repeat(500_000)}1]`), 'INVALID_VARIABLE'],
  ])('%s get a short refusal', async (_, body, reason) => {
    const answer = await send(body);
    expect(answer).toMatch(new RegExp(`"reason":"${reason}"`));
    expect(answer.length).toBeLessThan(1000);
  });
});

describe('the refusal does not wait for the end of', () => {
  test.each([
    ['a body that declares a gigabyte', { 'content-length': 1024 * MB }, 1],
    ['a body that declares no length', {}, MB + 1],
  ])('%s', async (_, length, bytes) => {
    const headers = { 'content-type': 'application/json', ...length };
    const upload = request(`${usher.url}/graphql`, { method: 'POST', headers });
    upload.write(' '.repeat(bytes));
    const [response] = await once(upload, 'response');
    upload.destroy();
    expect(response.statusCode).toBe(413);
  });

  test('a frame that declares a gigabyte', async () => {
    const socket = await bareSocket(usher);
    const header = Buffer.from([0x81, 0xff, ...Array(12).fill(0)]);
    header.writeBigUInt64BE(BigInt(1024 * MB), 2);
    socket._socket.write(header);
    expect(await socket.closed).toBe(1009);
  });

  test.each([
    ['large', 17, MB / 16, 1009],
    ['tiny', 50_000, 1, 1008],
  ])('a message in %s fragments', async (_, count, bytes, code) => {
    const socket = await bareSocket(usher);
    for (let i = 0; i < count; i++) socket.send(' '.repeat(bytes), { fin: false });
    expect(await socket.closed).toBe(code);
  });
});
