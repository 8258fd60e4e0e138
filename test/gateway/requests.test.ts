import { EventEmitter, on } from 'node:events';
import { eventually } from '../support/eventually';
import { ADMIN, reasons, useGuarded } from './support/gateway';

const WRITE = '@projectCapability(capability: "note:write")';
const sdl = `
  directive @upper on FIELD | VARIABLE_DEFINITION | FRAGMENT_DEFINITION
  interface Tool { run: String }
  type Query {
    a: String @public
    b: String @public
    board(projectId: ID! = "A"): String @projectCapability
    tools: [Tool] @public
    admin: Admin @public
    mutation: Mutation @public
  }
  type Mutation {
    admin: Admin @public
    join(projectId: ID!): Payload @authenticated
    leave(projectId: ID!): Payload @authenticated
    purge(projectId: ID!): Boolean ${WRITE}
  }
  type Subscription { ticks: Admin @authenticated }
  type Payload @authenticated { query: Query, admin: Admin }
  type Admin @public {
    id: ID!
    status: String
    purge(projectId: ID!): Boolean ${WRITE}
    rename(input: Rename): Boolean
    wipe: Boolean @owner(id: "parent.id")
    vault: Vault
  }
  input Rename { title: String, badge: String ${ADMIN} }
  type Vault ${ADMIN} { open: Boolean }
  type Hammer implements Tool @public { run: String! }
  type Shredder implements Tool @public { run: String ${ADMIN} }
`;
const hidden =
  'extend type Query { members(user: ID!): [Member] } type Member { id: ID, role: ID }';

const [calls, projects, clock] = [[], new Set(), new EventEmitter()];
const heard =
  (value) =>
  (_, __, ___, { parentType, fieldName }) => {
    calls.push(`${parentType}.${fieldName}`);
    return value;
  };
const admin = { id: 'bob', status: 'ok', vault: {} };
const payload = { query: {}, admin };
const resolvers = {
  Query: {
    a: () => 'a',
    b: () => 'b',
    board: (_, { projectId }) => `Board of ${projectId}`,
    tools: () => [{ __typename: 'Hammer' }, { __typename: 'Shredder' }],
    admin: () => admin,
    mutation: () => ({}),
    members: () => [...projects].map((id) => ({ id, role: 'WRITER' })),
  },
  Mutation: {
    admin: () => admin,
    join: (_, { projectId }) => projects.add(projectId) && payload,
    leave: (_, { projectId }) => projects.delete(projectId) && payload,
    purge: heard(true),
  },
  Subscription: { ticks: { subscribe: () => on(clock, 'tick'), resolve: () => admin } },
  Admin: { purge: heard(true), rename: heard(true), wipe: heard(true) },
  Vault: { open: heard(true) },
  Hammer: { run: heard('Bang') },
  Shredder: { run: heard('Whirr') },
};
const query = 'query ($userId: ID!) { members(user: $userId) { id role } }';
const { usher, service } = useGuarded({
  sdl: sdl.replace('ID! = "A"', 'ID! = "B"') + hidden,
  exposed: sdl,
  resolvers,
  config: { facts: { project: { members: { upstream: 'notes', query, rows: 'members' } } } },
});
let ada;

beforeEach(async () => {
  calls.length = 0;
  projects.clear();
  projects.add('A');
  ada = await usher.as('ada');
});

it("a query's allowed root fields go in one request, after one for all their facts", async () => {
  const result = await ada.send(
    'query Page { a no: board(projectId: "B") admin { purge(projectId: "A") } __typename b board }',
  );
  expect(JSON.stringify(result.data)).toBe(
    '{"a":"a","no":null,"admin":{"purge":true},"__typename":"Query","b":"b","board":"Board of A"}',
  );
  expect(service.requests).toHaveLength(2);
  expect(service.operations[0].query).toBe(
    'query Page { a admin { purge(projectId: "A") } b board(projectId: "A") }',
  );
});

it('the service uses the default that the guard saw, also for a variable that is not set', async () => {
  const board = 'query ($p: ID) { board(projectId: $p) }';
  projects.add('C');
  expect(await ada.data(board, { p: 'C' })).toEqual({ board: 'Board of C' });
  expect(await ada.data(board)).toEqual({ board: 'Board of A' });
});

it("the service's own directives reach it", async () => {
  await ada.data('{ a @upper @include(if: true) }');
  expect(service.operations[0].query).toBe('query { a @upper }');
  await ada.data(
    'query ($p: ID! @upper) { admin { ...F } } fragment F on Admin @upper { purge(projectId: $p) }',
    { p: 'A' },
  );
  expect(service.operations[1].query).toMatch(/\$p: ID! @upper.* on Admin @upper/s);
});

describe('a field that can be refused without its object', () => {
  it.each([
    ['mutation { admin { purge(projectId: "B") } }', 'admin.purge NOT_A_MEMBER'],
    [
      '{ admin { status ...F } } fragment F on Admin { purge(projectId: "B") }',
      'admin.purge NOT_A_MEMBER',
    ],
    ['mutation { admin { rename(input: { badge: "x" }) } }', 'admin.rename MISSING_CAPABILITY'],
    ['mutation { admin { vault { open } } }', 'admin.vault MISSING_CAPABILITY'],
    ['{ mutation { purge(projectId: "B") } }', 'mutation.purge NOT_A_MEMBER'],
    [
      'mutation { join(projectId: "B") { admin { purge(projectId: "B") } } }',
      'join.admin.purge NOT_A_MEMBER',
    ],
    [
      'mutation { join(projectId: "C") { query { mutation { purge(projectId: "B") } } } }',
      'join.query.mutation.purge NOT_A_MEMBER',
    ],
  ])('is never sent, in %s', async (operation, denial) => {
    expect(reasons(await ada.send(operation))).toEqual([denial]);
    expect(calls).toEqual([]);
    expect(service.operations[0].query).not.toMatch(/purge|rename|open/);
    expect(usher.logs.at(-1).decisions).toContainEqual(expect.objectContaining({ allowed: false }));
  });

  it('takes its variables along', async () => {
    await ada.send('query ($p: ID!) { admin { purge(projectId: $p) } }', { p: 'B' });
    expect(service.operations[0].body).not.toMatch(/\$p|"B"/);
  });

  it('is not sent for someone signed out, whatever the object', async () => {
    expect(reasons(await usher.client().send('mutation { admin { wipe } }'))).toEqual([
      'admin.wipe NOT_SIGNED_IN',
    ]);
    expect(calls).toEqual([]);
  });

  it("is sent for an interface's other types", async () => {
    const result = await ada.send('{ tools { run } }');
    expect(result.data.tools).toEqual([{ run: 'Bang' }, { run: null }]);
    expect(calls).toEqual(['Hammer.run']);
  });

  it('is sent for the next caller, who may use it', async () => {
    const operation = 'query ($p: ID!) { admin { purge(projectId: $p) } }';
    const purged = async (p) => (await ada.send(operation, { p })).data.admin.purge;
    expect([await purged('B'), await purged('A'), await purged('B')]).toEqual([null, true, null]);
    expect(calls).toEqual(['Admin.purge']);
  });

  it('is not sent if its arguments cannot be read', async () => {
    const result = await ada.send('query ($p: ID = "A") { admin { purge(projectId: $p) } }', {
      p: null,
    });
    expect(reasons(result)).toEqual(['admin.purge INVALID_INPUT']);
    expect(calls).toEqual([]);
  });
});

describe('the query root under a payload', () => {
  const after = (write, id) =>
    `mutation { ${write}(projectId: "${id}") { query { board(projectId: "${id}") } } }`;

  it('is decided on the facts after the write', async () => {
    expect(await ada.data(after('join', 'B'))).toEqual({
      join: { query: { board: 'Board of B' } },
    });
    expect(reasons(await ada.send(after('leave', 'A')))).toEqual([
      'leave.query.board NOT_A_MEMBER',
    ]);
  });

  it("describes Usher's schema, not the service's", async () => {
    const { join } = await ada.data(
      'mutation { join(projectId: "B") { query { __typename a __type(name: "Member") { name } } } }',
    );
    expect(join.query).toEqual({ __typename: 'Query', a: 'a', __type: null });
  });
});

it("a subscription's nested guards follow the facts of each event", async () => {
  const stream = ada.stream('subscription { ticks { purge(projectId: "B") } }');
  await eventually(() => expect(clock.listenerCount('tick')).toBe(1));
  clock.emit('tick');
  expect(reasons(await stream.next())).toEqual(['ticks.purge NOT_A_MEMBER']);
  projects.add('B');
  clock.emit('tick');
  expect(await stream.next()).toEqual({ data: { ticks: { purge: true } } });
  stream.stop();
});

it('one text follows each value of its conditions, and refuses a null', async () => {
  const operation = 'query ($x: Boolean = true) { a @include(if: $x) b @skip(if: $x) }';
  const results = [];
  for (const x of [true, false, true, null]) results.push(await ada.send(operation, { x }));
  expect(results.map(({ data }) => data)).toEqual([{ a: 'a' }, { b: 'b' }, { a: 'a' }, null]);
  expect(results[3].error.code).toBe('BAD_USER_INPUT');
});
