import { execute } from '@graphql-tools/executor';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { buildSchema, parse } from 'graphql';
import { UsherError } from '../../src';
import { refusals, run, unexpected } from './support/run';
import { ada, ADMIN, authorize, serve as serveWith, STRANGER, UNAVAILABLE } from './support/world';

const serve = (sdl, resolvers, options?) =>
  serveWith(sdl, resolvers, { omitDenied: true, ...options });
const [A, B, LOST] = [{ id: 'A' }, { id: 'B' }, { id: 'lost' }];
const ROOM = 'type Room @roomCapability { id: ID!, name: String }';
const memberships = {
  room: async (ids) => ids.map((id) => ({ A: { role: 'OBSERVER' }, lost: new Error('Away.') })[id]),
};
const listing = (type, rooms, options = {}, more = {}) =>
  serve(
    `type Query { rooms: ${type} @public @omitDenied } ${ROOM}`,
    { Query: { rooms }, ...more },
    options,
  );

test.each([
  ['an array', () => [B, A, B]],
  ['a promise of an array', async () => [B, A, B]],
  ['an array of promises', () => [B, A, B].map(async (room) => room)],
  ['a Set', () => new Set([B, A])],
])('denied items leave %s with no error, after one load', async (_, rooms) => {
  const { ask, batches } = listing('[Room!]!', rooms);
  expect(await ask('{ rooms { id } }')).toEqual({ data: { rooms: [A] } });
  expect(batches()).toEqual([['B', 'A']]);
});

test('a nested list keeps its rows, and its nulls', async () => {
  const { ask } = listing('[[Room]]', () => [[B], null, [B, null, A]]);
  expect(await ask('{ rooms { id } }')).toEqual({ data: { rooms: [[], null, [null, A]] } });
});

test('failures stay errors, at their places in the shortened list', async () => {
  const name = jest.fn(() => new Error('No name.'));
  const rooms = () => [B, LOST, B, A, Promise.reject(new Error('Gone.'))];
  const { ask } = listing('[Room]', rooms, { memberships }, { Room: { name } });
  const result = await ask('{ rooms { name } }');
  expect(result.data.rooms).toEqual([null, { name: null }, null]);
  expect(refusals(result)).toEqual({
    'rooms.0': UNAVAILABLE,
    'rooms.1.name': unexpected('No name.'),
    'rooms.2': unexpected('Gone.'),
  });
  expect(name).toHaveBeenCalledTimes(1);
});

test('a signed-out caller gets an empty list, but one with a bad token is told', async () => {
  const query = '{ rooms { id } }';
  expect(await listing('[Room]', () => [A]).ask(query, null)).toEqual({ data: { rooms: [] } });
  const actor = () =>
    Promise.reject(new UsherError('UNAUTHENTICATED', 'TOKEN_EXPIRED', 'Too old.'));
  const result = await listing('[Room]', () => [A], { actor }).ask(query);
  expect(refusals(result)).toEqual({ 'rooms.0': 'UNAUTHENTICATED TOKEN_EXPIRED' });
});

test('each item is reported once, as an item', async () => {
  const onDecision = jest.fn();
  await listing('[Room]', () => [A, B], { onDecision }).ask('{ rooms { id name } }');
  const decisions = onDecision.mock.calls.map(([{ stage, id, verdict }]) => [
    stage,
    id,
    verdict.allowed,
  ]);
  expect(decisions).toEqual([
    ['item', 'A', true],
    ['item', 'B', false],
  ]);
});

test('a streamed list is filtered too, on an executor that takes one', async () => {
  const rooms = async function* () {
    yield* [B, A, LOST];
  };
  const { schema } = listing('[Room]', rooms, { memberships });
  const document = parse('{ rooms { id } }');
  const result = await execute({ schema, document, contextValue: { user: ada } });
  expect(result.data.rooms).toEqual([A, null]);
  expect(refusals(result)).toEqual({ 'rooms.1': UNAVAILABLE });
});

test("each item of a union meets its own type's guard, under an interface's directive", async () => {
  const hits = [
    { __typename: 'Payslip', id: 'pay' },
    ...[A, B].map((room) => ({ __typename: 'Room', ...room })),
    { __typename: 'Tip', id: 'tip' },
  ];
  const { ask } = serve(
    `interface Searchable { hits: [Hit!]! @omitDenied }
    type Query implements Searchable @public { hits: [Hit!]! }
    union Hit = Room | Payslip | Tip
    ${ROOM} type Payslip ${ADMIN} { id: ID } type Tip @public { id: ID }`,
    { Query: { hits: () => hits } },
  );
  expect(await ask('{ hits { __typename } }')).toEqual({
    data: { hits: [{ __typename: 'Room' }, { __typename: 'Tip' }] },
  });
});

test("a mutation's result and each event are filtered on fresh facts", async () => {
  const rooms = '[Room!]! @authenticated @omitDenied';
  const { ask, members } = serve(
    `type Query { a: ID @public } type Mutation { join: ${rooms} } type Subscription { rooms: ${rooms} } ${ROOM}`,
    {
      Mutation: { join: () => ((members.ada = { B: { role: 'OBSERVER' } }), [A, B]) },
      Subscription: {
        rooms: {
          async *subscribe() {
            yield* [{ rooms: [A, B] }, { rooms: [A, B] }];
          },
        },
      },
    },
  );
  const events = await ask('subscription { rooms { id } }');
  expect(await events.next()).toEqual({ data: { rooms: [A] } });
  expect(await ask('mutation { join { id } }')).toEqual({ data: { join: [B] } });
  expect(await events.next()).toEqual({ data: { rooms: [B] } });
  await events.close();
});

describe("a schema's own @omitDenied", () => {
  const sdl = (directives) => `directive @omitDenied(why: String) on FIELD_DEFINITION
    type Query { a: ID @public @omitDenied(why: "Ours."), rooms: [Room] @public ${directives} } ${ROOM}`;
  const ask = (options, directives) => {
    const { guard, typeDefs } = authorize(options).authorizer;
    const schema = buildSchema(typeDefs + sdl(directives));
    schema.getQueryType().getFields().rooms.resolve = () => [B, A];
    return run(guard(schema), '{ rooms { id } }', { user: ada });
  };

  test('means nothing to Usher', async () => {
    const result = await ask({}, '@omitDenied');
    expect(result.data.rooms).toEqual([null, A]);
    expect(refusals(result)).toEqual({ 'rooms.0': STRANGER });
  });

  test("can stand beside Usher's under another name", async () => {
    expect(await ask({ directives: { omitDenied: 'visible' } }, '@visible')).toEqual({
      data: { rooms: [A] },
    });
  });
});

describe('an edge', () => {
  const connection = (nodes, Edge = {}, rule = '@public') =>
    serve(
      `type Query { edges: [Edge] @public @omitDenied } type Edge ${rule} { cursor: Int, node: Room } ${ROOM}`,
      { Query: { edges: () => nodes.map((node, cursor) => ({ cursor, node })) }, Edge },
      { memberships },
    );

  test.each([
    ['a property', {}],
    ['a resolver', { node: async ({ cursor }) => [B, A, null][cursor] }],
  ])('goes with the node that %s gives, selected or not', async (_, Edge) => {
    const { ask } = connection(Edge.node ? [A, B, B] : [B, A, null], Edge);
    expect(await ask('{ edges { cursor } }')).toEqual({
      data: { edges: [{ cursor: 1 }, { cursor: 2 }] },
    });
    expect(await ask('{ edges { room: node { id } } }')).toEqual({
      data: { edges: [{ room: A }, { room: null }] },
    });
  });

  test('is an error if its node cannot be decided', async () => {
    const result = await connection([B, LOST, new Error('Gone.')]).ask('{ edges { cursor } }');
    expect(result.data.edges).toEqual([null, null]);
    expect(refusals(result)).toEqual({ 'edges.0': UNAVAILABLE, 'edges.1': unexpected('Gone.') });
  });

  test('that is denied itself goes before its node is resolved', async () => {
    const node = jest.fn();
    expect(await connection([A], { node }, ADMIN).ask('{ edges { cursor } }')).toEqual({
      data: { edges: [] },
    });
    expect(node).not.toHaveBeenCalled();
  });
});

describe('the start-up check', () => {
  const problems = (fields, more = '') => {
    const { check, typeDefs } = authorize({ omitDenied: true }).authorizer;
    const sdl = `type Query @public { a: ID ${fields} } type Tip @public { id: ID } ${ROOM} ${more}`;
    return check(makeExecutableSchema({ typeDefs: [typeDefs, sdl] })).map(
      ({ code, message }) => `${code} ${message}`,
    );
  };
  const edge = (node) => `type RoomEdge @public { cursor: ID, ${node} }`;

  test.each([
    ['Room', '', 'stands only on a list'],
    ['[ID]', '', 'would drop nothing'],
    ['[Tip]', '', 'would drop nothing'],
    ['[RoomEdge]', edge('node: Tip'), 'would drop nothing'],
    ['[RoomEdge]', edge('room: Room'), 'would drop nothing'],
    ['[RoomEdge]', edge('node: Room @authenticated'), 'reads each edge'],
    ['[RoomEdge]', edge('node(at: Int!): Room'), 'reads each edge'],
  ])('refuses it on %s %s', (type, more, fault) => {
    expect(problems(`b: ${type} @omitDenied`, more)).toContainEqual(
      expect.stringContaining(`INVALID_OMISSION Query.b: @omitDenied ${fault}`),
    );
  });

  test('warns of no null that it prevents', () => {
    const filtered = 'b: [Room!]! @omitDenied, c: [RoomEdge!]! @omitDenied';
    expect(problems(filtered, edge('node: Room!'))).toEqual([]);
    expect(problems(`${filtered}, d: RoomEdge`, edge('node: Room!'))).toEqual([
      expect.stringContaining('NULLS_SIBLINGS RoomEdge.node'),
    ]);
  });
});
