import { getIntrospectionQuery } from 'graphql';
import { WebSocket } from 'ws';
import { eventually, useServer } from '../support/server';
import { configOf } from '../upstreams/support/files';
import { answering, post, useGuarded } from './support/gateway';

const [WIDE, ROUNDED] = ['809191427645181212', '809191427645181200'];

const sdl = `
  scalar Long
  scalar Blob
  input Range { max: Long = 9223372036854775807, step: Float }
  type Query {
    order(id: Long!): Order @public
    byId(id: ID!): Order @public
    find(range: Range, ranges: [Range!], blob: Blob = { at: 1.10 }, count: Int): Order @public
    board(projectId: Long!): String @projectCapability
    ticket: Ticket @public
  }
  type Subscription { orders(after: Long): Order @public }
  type Order @public { id: Long, key: ID, price: Float, count: Int, blob: Blob }
  type Ticket @projectCapability { projectId: Long!, title: String }
`;

const { usher, service } = useGuarded({ sdl, resolvers: { Query: { board: () => 'Board' } } });
const ask = (query, variables = '{}', headers = {}) =>
  post(usher.url, `{"query":${JSON.stringify(query)},"variables":${variables}}`, headers);
const sent = () => service.requests.at(-1).body;

it.each([
  ['a literal', `{ order(id: ${WIDE}) { id } }`, '{}', `id: ${WIDE}`],
  ['a variable', 'query ($id: Long!) { order(id: $id) { id } }', `{"id":${WIDE}}`, `"id":${WIDE}`],
  [
    "a variable's default",
    `query ($id: Long = ${WIDE}) { order(id: $id) { id } }`,
    '{}',
    `"id":${WIDE}`,
  ],
  ['an ID', 'query ($id: ID!) { byId(id: $id) { id } }', `{"id":${WIDE}}`, `"id":"${WIDE}"`],
  [
    'a JSON scalar',
    'query ($b: Blob) { find(blob: $b) { id } }',
    `{"b":{"a":[${WIDE},1.10]}}`,
    `{"a":[${WIDE},1.10]}`,
  ],
  [
    'an input that stands for a list, beside its defaults',
    'query ($r: [Range!]) { find(ranges: $r) { id } }',
    '{"r":{"step":0.10000000000000000001}}',
    '[{"max":9223372036854775807,"step":0.10000000000000000001}]',
  ],
  [
    'an Int with a fraction of zero',
    'query ($n: Int) { find(count: $n) { id } }',
    '{"n":3.0}',
    '"n":3}',
  ],
])('the service gets every digit of %s', async (_, query, variables, expected) => {
  expect((await ask(query, variables)).status).toBe(200);
  expect(sent()).toContain(expected);
});

it.each([
  ['an ID that would be rounded', 'query ($v: ID!) { byId(id: $v) { id } }', `${WIDE}.0`],
  ['a wide Int', 'query ($v: Int) { find(count: $v) { id } }', WIDE],
  ['a number for an input', 'query ($v: Range) { find(range: $v) { id } }', '1.0'],
])('%s is refused', async (_, query, value) => {
  expect((await ask(query, `{"v":${value}}`)).status).toBe(400);
  expect(service.requests).toEqual([]);
});

const ORDER = `{"id":${WIDE},"price":1.10,"count":${WIDE},"blob":{"a":[-${WIDE},1e400]}}`;

it('the client gets every digit of an answer, and of its errors', async () => {
  const error = `{"message":"Late.","path":["byId"],"extensions":{"id":${WIDE}}}`;
  service.interfere = answering(`{"errors":[${error}],"data":{"order":${ORDER},"byId":null}}`);
  const { text } = await ask('{ order(id: 1) { id price count blob } byId(id: 1) { id } }');
  expect(text).toContain(`"order":${ORDER}`);
  expect(text).toContain(`"extensions":{"id":${WIDE}}`);
});

it('a subscription keeps them in both directions', async () => {
  let received = '';
  service.sockets.once('connection', (socket) =>
    socket.prependListener('message', (data) => {
      const { id } = JSON.parse((received = String(data)));
      if (id) socket.send(`{"id":"${id}","type":"next","payload":{"data":{"orders":${ORDER}}}}`);
    }),
  );
  const messages = [];
  const socket = new WebSocket(
    `${usher.url.replace('http', 'ws')}/graphql`,
    'graphql-transport-ws',
  );
  socket.on('open', () => socket.send('{"type":"connection_init"}'));
  socket.on('message', (data) => {
    const query = 'subscription ($a: Long) { orders(after: $a) { id price count blob } }';
    const payload = `{"query":"${query}","variables":{"a":${WIDE}}}`;
    if (messages.push(String(data)) === 1) {
      socket.send(`{"id":"1","type":"subscribe","payload":${payload}}`);
    } else if (messages.length === 2) messages.push(received);
  });
  await eventually(() => expect(messages.length).toBeGreaterThan(2));
  socket.close();
  expect(messages[1]).toContain(ORDER);
  expect(messages[2]).toContain(`"a":${WIDE}`);
});

describe('a guard reads every digit', () => {
  const as = async (id) => ({
    authorization: `Bearer ${await usher.token('ada', { claims: { projects: { [id]: 'READER' } } })}`,
  });

  it.each([
    [`{ board(projectId: ${WIDE}) }`, '{}'],
    ['query ($p: Long!) { board(projectId: $p) }', `{"p":${WIDE}}`],
  ])('of the argument in %s', async (query, variables) => {
    expect((await ask(query, variables, await as(WIDE))).status).toBe(200);
    expect((await ask(query, variables, await as(ROUNDED))).status).toBe(403);
  });

  it("of an object's id", async () => {
    service.interfere = answering(
      `{"data":{"ticket":{"title":"T","_usher_6Ticket_projectId":${WIDE}}}}`,
    );
    const data = async (id) =>
      JSON.parse((await ask('{ ticket { title } }', '{}', await as(id))).text).data;
    expect([await data(WIDE), await data(ROUNDED)]).toEqual([
      { ticket: { title: 'T' } },
      { ticket: null },
    ]);
  });
});

it('introspection shows the defaults that graphql-js cannot print', async () => {
  const { text } = await ask(getIntrospectionQuery());
  expect(JSON.parse(text).errors).toBeUndefined();
  expect(text).toContain('"defaultValue":"9223372036854775807"');
  expect(text).toContain('"defaultValue":"{at: 1.10}"');
});

describe('with accounts', () => {
  const server = useServer(() => ({
    config: configOf(
      { upstreams: [{ name: 'shop', url: service.url, schema: 'shop.graphql' }] },
      { 'shop.graphql': 'scalar Long type Query { order(id: Long!): Long @public }' },
    ),
  }));

  it("they are kept too, beside Usher's own fields", async () => {
    service.interfere = answering(`{"data":{"order":${WIDE}}}`);
    const query = 'query ($id: Long!) { order(id: $id) enabledAreas }';
    const { text } = await post(server.url, `{"query":"${query}","variables":{"id":${WIDE}}}`);
    expect(text).toContain(`{"order":${WIDE},"enabledAreas":["accounts"`);
    expect(sent()).toContain(`"id":${WIDE}`);
  });
});
