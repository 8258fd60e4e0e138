import { makeExecutableSchema } from '@graphql-tools/schema';
import { wrapSchema } from '@graphql-tools/wrap';
import { refusals, run } from './support/run';
import {
  ada,
  admin,
  authorize,
  MISSING,
  serve,
  STRANGER,
  UNAVAILABLE,
  VIEW,
} from './support/world';

describe('finding the id', () => {
  test.each([
    [`it(roomId: ID): Int ${VIEW}`, 'roomId: $id'],
    [`it(input: In): Int ${VIEW}`, 'input: { roomId: $id }'],
    ['it(id: ID): Int @roomCapability(id: "args.id")', 'id: $id'],
    ['it(to: In): Int @roomCapability(id: "args.to.roomId")', 'to: { roomId: $id }'],
    [`it(roomId: ID, raw: Int ${VIEW}): Int @public`, 'roomId: $id, raw: 1'],
  ])('%s reads the arguments', async (field, args) => {
    const { ask } = serve(`input In { roomId: ID } type Query { ${field} }`);
    const about = async (id) =>
      refusals(await ask(`query ($id: ID) { it(${args}) }`, ada, { id })).it;
    expect(await about('A')).toBeUndefined();
    for (const id of ['B', '', null, undefined]) expect(await about(id)).toBe(STRANGER);
  });

  test.each([
    ['Room', `id: ID x: Int ${VIEW}`, (id) => ({ id })],
    ['Note', `id: ID roomId: ID x: Int ${VIEW}`, (id) => ({ id: 'A', roomId: id })],
    [
      'Note',
      'id: ID up: Note x: Int @roomCapability(id: "parent.up.id")',
      (id) => ({ up: { id } }),
    ],
    ['Note', 'x: Int @roomCapability(id: "source.room_id")', (id) => ({ room_id: id })],
  ])('%s { %s } reads the parent', async (type, fields, make) => {
    const { ask } = serve(
      `type Query { all: [${type}] @public } type ${type} @public { ${fields} }`,
      {
        Query: { all: () => [make('A'), make('B'), {}, 'A'] },
      },
    );
    expect(refusals(await ask('{ all { x } }'))).toEqual({
      'all.1.x': STRANGER,
      'all.2.x': STRANGER,
      'all.3.x': STRANGER,
    });
  });

  test('an input that is left out has no id', async () => {
    const { ask } = serve(`input In { roomId: ID } type Query { it(input: In): Int ${VIEW} }`);
    expect(refusals(await ask('{ it }'))).toEqual({ it: STRANGER });
  });

  test('a malformed id denies and stays out of the batch, while a number counts as its digits', async () => {
    const ids = [7, 7n, 'A', null, '', 1.5, NaN, ['A'], { id: 'A' }, true];
    const { ask, members, batches } = serve(
      `type Query { all: [Room] @public } type Room ${VIEW} { id: ID }`,
      {
        Query: { all: () => ids.map((id) => ({ id })) },
      },
    );
    members.ada['7'] = { role: 'OBSERVER' };
    const { data } = await ask('{ all { __typename } }');
    expect(data.all.map(Boolean)).toEqual(ids.map((_, index) => index < 3));
    expect(batches()).toEqual([['7', 'A']]);
  });
});

describe("the client cannot choose a parent's id", () => {
  const note = { roomId: 'B', title: 'A', body: 'secret' };
  const { authorizer } = authorize();
  const service = makeExecutableSchema({
    typeDefs: [
      authorizer.typeDefs,
      `type Query { note: Note @public } type Note @public { roomId: ID title: ID body: String ${VIEW} }`,
    ],
    resolvers: { Query: { note: () => note } },
  });

  test.each([
    ['a local object', service],
    ['a delegated object', wrapSchema({ schema: service })],
  ])('by an alias on %s', async (_, schema) => {
    const result = await run(authorizer.guard(schema), '{ note { roomId: title body } }', {
      user: ada,
    });
    expect(result.data.note).toEqual({ roomId: 'A', body: null });
    expect(refusals(result)).toEqual({ 'note.body': STRANGER });
  });

  test('by an alias on a delegated object further along the path', async () => {
    const delegated = { [Symbol.for('subschemaErrors')]: [], roomId: 'A' };
    const { ask } = serve(
      'type Query { box: Box @public } type Box @roomCapability(id: "source.note.roomId") { x: Int }',
      { Query: { box: () => ({ note: delegated }) } },
    );
    expect(refusals(await ask('{ box { x } }'))).toEqual({ box: STRANGER });
  });
});

describe("a scope's default", () => {
  const sdl = `type Query {
    mine: Int @tenantCapability(capability: "board:view", override: "user:manage")
    named(tenantId: ID): Int @tenantCapability
  }`;

  test.each([
    ['T', undefined],
    ['U', STRANGER],
    [null, STRANGER],
  ])('of %s stands in where a field names no id, and is asked for once', async (id, refusal) => {
    const tenant = jest.fn(async () => id);
    const { ask } = serve(sdl, {}, { defaults: { tenant } });
    expect(refusals(await ask('{ a: mine b: mine }'))).toEqual({ a: refusal, b: refusal });
    expect(tenant.mock.calls.map(([actor, { user }]) => [actor, user])).toEqual([[ada, ada]]);
  });

  test('never replaces an argument, even one that is left out', async () => {
    const { ask } = serve(sdl, {}, { defaults: { tenant: () => 'T' } });
    expect(refusals(await ask('{ a: named(tenantId: "U") b: named }'))).toEqual({
      a: STRANGER,
      b: STRANGER,
    });
  });

  test('is not needed for an override', async () => {
    const { ask } = serve(sdl, {}, { defaults: { tenant: () => null } });
    expect(refusals(await ask('{ mine }', admin))).toEqual({});
  });
});

describe('a locator', () => {
  const boards = {
    open: { id: 'T' },
    foreign: { id: 'U' },
    private: { id: 'T', needs: ['board:private'] },
    own: { id: 'T', needs: ['board:private'], grants: ['board:private'] },
    shared: { id: 'U', grants: ['board:view'] },
    sharedPrivate: { id: 'U', needs: ['board:private'], grants: ['board:view'] },
    typo: { id: 'T', needs: ['board:privat'] },
    broken: { id: 'T', grants: 'board:view' },
  };
  const guard = '@tenantCapability(capability: "board:view", via: "board")';
  function locating() {
    const board = jest.fn((ids) => ids.map((id) => boards[id]));
    const sdl = `type Query { it(boardId: ID, tenantId: ID): Int ${guard} all: [Board] @public } type Board ${guard} { id: ID }`;
    const all = () => ['open', 'foreign', 'own'].map((id) => ({ id }));
    return { board, ...serve(sdl, { Query: { all } }, { locators: { board } }) };
  }

  test.each([
    ['open', undefined],
    ['foreign', STRANGER],
    ['unknown', STRANGER],
    ['T', STRANGER],
    ['private', MISSING],
    ['own', undefined],
    ['shared', undefined],
    ['sharedPrivate', STRANGER],
    ['typo', 'RBAC_UNDEFINED_ACTION UNDEFINED_CAPABILITY'],
    ['broken', UNAVAILABLE],
  ])('answers for the %s board with %s, whatever tenant the client names', async (id, refusal) => {
    expect(refusals(await locating().ask(`{ it(boardId: "${id}", tenantId: "T") }`)).it).toBe(
      refusal,
    );
  });

  test('grants on one object alone', async () => {
    const result = await locating().ask('{ a: it(boardId: "shared") b: it(boardId: "foreign") }');
    expect(refusals(result)).toEqual({ b: STRANGER });
  });

  test('locates a whole list in one call', async () => {
    const { ask, board } = locating();
    expect(refusals(await ask('{ all { id } }'))).toEqual({ 'all.1': STRANGER });
    expect(board.mock.calls.map(([ids]) => ids)).toEqual([['open', 'foreign', 'own']]);
  });
});
