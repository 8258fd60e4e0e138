import { buildSubgraphSchema } from '@apollo/subgraph';
import { buildASTSchema, parse } from 'graphql';
import { refusals, run } from './support/run';
import { ada, admin, authorize, MISSING, SIGNED_OUT, STRANGER, VIEW } from './support/world';

const link = (rest = 'import: ["@key", "@requires", "@external", "@authenticated"]') =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9" ${rest})`;

function subgraph(sdl, resolvers = {}, header = link()) {
  const onWarning = jest.fn();
  const world = authorize({
    directives: { requires: 'needs', authenticated: 'signedIn' },
    onWarning,
  });
  const { guard, typeDefs } = world.authorizer;
  const schema = guard(
    buildSubgraphSchema([{ typeDefs: parse(header + typeDefs + sdl), resolvers }]),
  );
  const entities = (selection, all, user = ada) =>
    run(
      schema,
      `query ($all: [_Any!]!) { _entities(representations: $all) { ${selection} } }`,
      { user },
      { all },
    );
  return { ...world, entities, onWarning };
}

const stored = {
  a: { id: 'a', roomId: 'A', body: 'ours' },
  b: { id: 'b', roomId: 'B', body: 'theirs' },
};
const note = (id, rest = {}) => ({ __typename: 'Note', id, ...rest });
const NOTE = `type Note @key(fields: "id") ${VIEW} { id: ID! roomId: ID body: String }`;
const BODY = '... on Note { body }';
const loading = { Note: { __resolveReference: async ({ id }) => stored[id] } };

test('a member gets an entity from its reference resolver, and a stranger not even its type', async () => {
  const result = await subgraph(NOTE, loading).entities(`__typename ${BODY}`, [
    note('a'),
    note('b'),
    note('gone'),
  ]);
  expect(result.data._entities).toEqual([{ __typename: 'Note', body: 'ours' }, null, null]);
  expect(refusals(result)).toEqual({ '_entities.1': STRANGER });
});

test('100 representations take one look-up', async () => {
  const ids = Array.from({ length: 100 }, (_, index) => `r${index}`);
  const { entities, batches } = subgraph(NOTE, {
    Note: { __resolveReference: async ({ id }) => ({ id, roomId: id }) },
  });
  await entities(
    BODY,
    ids.map((id) => note(id)),
  );
  expect(batches()).toEqual([ids]);
});

test("renamed guards work beside Federation's @requires and @authenticated", async () => {
  const { entities, onWarning } = subgraph(
    `type Note @key(fields: "id") @authenticated @signedIn {
      id: ID! size: Int @external
      cost: Int @requires(fields: "size") @needs(capability: "user:manage")
    }`,
    { Note: { cost: ({ size }) => size * 2 } },
  );
  const cost = (user) => entities('... on Note { cost }', [note('a', { size: 4 })], user);
  expect(await cost(admin)).toEqual({ data: { _entities: [{ cost: 8 }] } });
  expect(refusals(await cost(ada))).toEqual({ '_entities.0.cost': MISSING });
  expect(refusals(await cost(null))).toEqual({ '_entities.0': SIGNED_OUT });
  expect(onWarning).not.toHaveBeenCalled();
});

test('an entity cannot be @guardedByParent, since _entities reaches it', () => {
  expect(() => subgraph('type Note @key(fields: "id") @guardedByParent { id: ID! }')).toThrow(
    'Query._entities reaches it without passing a guard',
  );
});

describe("a representation cannot choose a guard's id", () => {
  const body = ({ id }) => stored[id].body;
  const merging = {
    __resolveReference: (reference) => ({ ...stored[reference.id], ...reference }),
  };

  test.each([
    ['there is no reference resolver', NOTE, { body }],
    ['the reference resolver merges it', NOTE, merging],
    ['it is part of another key', `${NOTE} extend type Note @key(fields: "roomId body")`, merging],
  ])('when %s', async (_, sdl, Note) => {
    const result = await subgraph(sdl, { Note }).entities(BODY, [
      note('b', { roomId: 'A', body: '' }),
    ]);
    expect(result.data._entities).toEqual([null]);
    expect(refusals(result)).toEqual({ '_entities.0': STRANGER });
  });

  test('by bringing a nested object along', async () => {
    const { entities } = subgraph(
      `${NOTE} type Room @key(fields: "id") ${VIEW} { id: ID! pinned: Note }`,
      { Note: { body } },
    );
    const room = { __typename: 'Room', id: 'A', pinned: { id: 'b', roomId: 'A' } };
    expect(await entities('... on Room { pinned { body } }', [room])).toEqual({
      data: { _entities: [{ pinned: null }] },
    });
  });

  test('unless the schema requires that field, which start-up warns of', () => {
    const { onWarning } = subgraph(`type Note @key(fields: "id") @public {
      id: ID! roomId: ID @external
      body(raw: Int @roomCapability): String @requires(fields: "roomId") ${VIEW}
    }`);
    expect(onWarning.mock.calls.map(([{ code, message }]) => `${code} ${message}`)).toEqual([
      expect.stringContaining(
        'ID_FROM_REPRESENTATION Note.body: "roomId" comes in a representation',
      ),
      expect.stringContaining('ID_FROM_REPRESENTATION Note.body(raw:): "roomId"'),
    ]);
  });
});

describe('a reference resolver receives all that a router would send, and no more', () => {
  async function received(sdl, representation, header?) {
    const __resolveReference = jest.fn(() => null);
    const resolvers = { [representation.__typename]: { __resolveReference } };
    await subgraph(sdl, resolvers, header).entities('__typename', [representation]);
    return __resolveReference.mock.calls[0][0];
  }

  test.each([
    ['Federation 1', '', 'key'],
    ['a default prefix', link(''), 'federation__key'],
    ['its own prefix', link('as: "fed"'), 'fed__key'],
    ['a renamed import', link('import: [{ name: "@key", as: "@id" }]'), 'id'],
  ])('with %s', async (_, header, key) => {
    const sdl = `type Note @${key}(fields: "id") @public { id: ID! roomId: ID }`;
    expect(await received(sdl, note('a', { roomId: 'A' }), header)).toEqual(note('a'));
  });

  test('with several keys, nested fields and lists', async () => {
    const sdl = `
      scalar JSON
      type Part @public { id: ID! size: Int roomId: ID }
      type Note @key(fields: "id") @key(fields: "part { id }") @public {
        id: ID! part: Part! parts: [Part] @external extra: JSON @external
        cost: Int @requires(fields: "parts { ... on Part { size } } extra")
      }`;
    const sent = {
      __typename: 'Note',
      part: { id: 'p' },
      parts: [{ size: 1 }, null],
      extra: { any: 1 },
    };
    const padded = { ...sent, part: { id: 'p', roomId: 'A' }, parts: [{ size: 1, id: 'q' }, null] };
    expect(await received(sdl, padded)).toEqual(sent);
  });

  test('of an interface', async () => {
    const sdl = `interface Page @key(fields: "id") { id: ID! }
      type Note implements Page @key(fields: "id") @public { id: ID! roomId: ID }`;
    const page = { __typename: 'Page', id: 'a' };
    expect(await received(sdl, { ...page, roomId: 'A' })).toEqual(page);
  });
});

test('a representation of an unknown type gets no data', async () => {
  const result = await subgraph(NOTE, loading).entities(BODY, [{ __typename: 'Nothing', id: 'a' }]);
  expect(result.data).toBeNull();
});

test("a subgraph made by hand is trimmed too, and Usher's own @requires names no fields", async () => {
  const { guard, typeDefs } = authorize().authorizer;
  const document =
    parse(`${typeDefs} scalar _Any directive @key(fields: String) repeatable on OBJECT
    type Note @key @key(fields: "id") @public { id: ID roomId: ID size: Int @requires(capability: "user:manage") }
    type Query { _entities(representations: [_Any!]!): [Note] }`);
  delete document.definitions.at(-2).directives[0].arguments;
  const schema = buildASTSchema(document);
  schema.getQueryType().getFields()._entities.resolve = (_, args) => args.representations;
  const query =
    '{ _entities(representations: { __typename: "Note", id: "a", roomId: "A" }) { id roomId } }';
  expect(await run(guard(schema), query, {})).toEqual({
    data: { _entities: [{ id: 'a', roomId: null }] },
  });
});
