import { useServer } from '../support/server';

const server = useServer();
const QUERY = '{ __typename }';

async function ask(path, init?) {
  const response = await fetch(server.url + path, init);
  const text = await response.text();
  expect(text).not.toMatch(/stacktrace|node_modules/);
  return { status: response.status, ...JSON.parse(text) };
}
const post = (body, type = 'application/json') =>
  ask('/graphql', {
    method: 'POST',
    headers: { 'content-type': type },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
const get = (parameters) => ask(`/graphql?${new URLSearchParams(parameters)}`);

test.each([
  ['an empty body', () => post(''), 400, /empty/],
  ['broken JSON', () => post('{"query":'), 400, /JSON/],
  ['a null body', () => post('null'), 400, /body/],
  ['an empty batch', () => post([]), 400, /batch/],
  ['a body that is an exact number', () => post('1.0'), 400, /body/],
  [
    'variables that are an exact number',
    () => post(`{"query":"${QUERY}","variables":1.0}`),
    400,
    /variables/,
  ],
  [
    'a poisoned prototype beside an exact number',
    () => post('{"variables":{"n":1.0,"__proto__":{}}}'),
    400,
    /JSON|prototype/,
  ],
  [
    'an exact number at a great depth',
    () => post(`{"variables":{"n":${'['.repeat(1e5)}1.0${']'.repeat(1e5)}}}`),
    400,
    /deep/,
  ],
  ['an upload', () => post('--x--', 'multipart/form-data; boundary=x'), 415, /uploads/],
  [
    "graphql-sse's single connection",
    () => ask('/graphql', { method: 'PUT' }),
    405,
    /singleConnection/,
  ],
  ['a poisoned prototype', () => post('{"__proto__":{}}'), 400, /JSON|prototype/],
  ['a missing query', () => post({ variables: {} }), 400, /query/],
  ['a query that is a number', () => post({ query: 1 }), 400, /quer/],
  ['variables in a string', () => post({ query: QUERY, variables: '{}' }), 400, /variables/],
  ['variables in a list', () => post({ query: QUERY, variables: [] }), 400, /variables/],
  [
    'a numeric operation name',
    () => post({ query: QUERY, operationName: 1 }),
    400,
    /operationName/,
  ],
  [
    'an unknown operation name',
    () => post({ query: QUERY, operationName: 'B' }),
    400,
    /operationName/,
  ],
  ['plain text', () => post({ query: QUERY }, 'text/plain'), 415, /application\/json/],
  ['a form', () => post('query=1', 'application/x-www-form-urlencoded'), 415, /application\/json/],
  [
    'a subscription',
    () => post({ query: 'subscription { roomChanged(roomId: 1) { id } }' }),
    400,
    /WebSocket/,
  ],
  ['a GET with no query', () => get({}), 400, /query/],
  ['a GET with broken variables', () => get({ query: QUERY, variables: '{' }), 400, /variables/],
  ['a mutation by GET', () => get({ query: 'mutation { __typename }' }), 405, /GET/],
  ['a DELETE', () => ask('/graphql', { method: 'DELETE' }), 405, /GET\/POST/],
  ['a broken URL', () => ask('/%zz'), 400, /URL/],
  ['an unknown route', () => ask('/nowhere', { method: 'POST' }), 404, /graphql/],
])('%s gets a coded error that names the cause', async (_, send, status, message) => {
  expect(await send()).toEqual({
    status,
    errors: [
      {
        message: expect.stringMatching(message),
        extensions: { code: expect.not.stringMatching('INTERNAL'), reason: expect.any(String) },
      },
    ],
  });
});

test('a query by GET takes variables and an operation name', async () => {
  const query = 'query A { viewer { id } } query B($on: Boolean!) { __typename @include(if: $on) }';
  expect(await get({ query, operationName: 'B', variables: '{"on":true}' })).toEqual({
    status: 200,
    data: { __typename: 'Query' },
  });
});

test.each(['multipart/mixed;deferSpec=20220824, application/json', 'multipart/mixed'])(
  'a client that accepts %s gets its answer as JSON',
  async (accept) => {
    const answer = await ask(`/graphql?query=${QUERY}`, { headers: { accept } });
    expect(answer).toEqual({ status: 200, data: { __typename: 'Query' } });
  },
);

test.each([
  ['@defer', '{ ... @defer { __typename } }'],
  ['@stream', '{ enabledAreas @stream }'],
])('%s is refused by name', async (name, query) => {
  expect(await post({ query })).toMatchObject({
    status: 400,
    errors: [{ message: expect.stringContaining(`does not support ${name}`) }],
  });
});

test('a body may be 1 MB, and is 413 past that', async () => {
  const body = (bytes) => JSON.stringify({ query: QUERY }).padEnd(bytes);
  expect((await post(body(2 ** 20))).status).toBe(200);
  expect(await post(body(2 ** 20 + 1))).toMatchObject({
    status: 413,
    errors: [{ extensions: { reason: 'BODY_TOO_LARGE' } }],
  });
});
