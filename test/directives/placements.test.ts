import { mergeSchemas } from '@graphql-tools/schema';
import { refusals, run } from './support/run';
import { ada, admin, ADMIN, MISSING, serve } from './support/world';

const CREATE = '@requires(capability: "room:create")';
const SUPPORT = '@requires(capability: "session:view-any")';
const slip = { __typename: 'Payslip', id: 'p' };

describe("a type's guard", () => {
  const sdl = `
    interface Node { id: ID }
    type Payslip implements Node ${ADMIN} { id: ID }
    type Notice implements Node @public { id: ID }
    union Paper = Payslip | Notice
    type Query @public { slip: Payslip node: Node papers: [Paper] }`;
  const Query = {
    slip: () => slip,
    node: async () => slip,
    papers: () => [slip, { __typename: 'Notice' }],
  };

  test.each(['slip', 'node'])(
    'nulls the object in %s, so that not even __typename shows',
    async (field) => {
      const { ask } = serve(sdl, { Query });
      const result = await ask(`{ ${field} { __typename } }`);
      expect(result.data).toEqual({ [field]: null });
      expect(refusals(result)).toEqual({ [field]: MISSING });
      expect((await ask(`{ ${field} { __typename id } }`, admin)).data).toEqual({ [field]: slip });
    },
  );

  test("nulls only a union's guarded members", async () => {
    const result = await serve(sdl, { Query }).ask('{ papers { __typename } }');
    expect(result.data.papers).toEqual([null, { __typename: 'Notice' }]);
    expect(refusals(result)).toEqual({ 'papers.0': MISSING });
  });

  test.each([
    ['resolveType', { Node: { __resolveType: () => 'Payslip' } }],
    ['an async resolveType', { Node: { __resolveType: async () => 'Payslip' } }],
    ['isTypeOf', { Payslip: { __isTypeOf: () => true } }],
  ])('holds when %s names the type', async (_, resolvers) => {
    const { ask } = serve(sdl, { Query: { node: () => ({}) }, ...resolvers });
    expect(refusals(await ask('{ node { __typename } }'))).toEqual({ node: MISSING });
  });

  test.each([
    [undefined, 'its guards cannot be checked'],
    ['Nothing', 'does not exist inside the schema'],
  ])('lets no object through whose type is %s', async (__typename, message) => {
    const { ask } = serve(sdl, { Query: { node: () => ({ __typename }) } });
    const result = await ask('{ node { id } }', admin);
    expect(result.data).toEqual({ node: null });
    expect(refusals(result).node).toContain(message);
  });

  test('keeps a route closed that is merged in afterwards', async () => {
    const schema = mergeSchemas({
      schemas: [serve(sdl, { Query }).schema],
      typeDefs: 'extend type Query { backDoor: Payslip }',
      resolvers: { Query: { backDoor: () => slip } },
    });
    const source = '{ backDoor { id } }';
    expect(refusals(await run(schema, source, { user: ada }))).toEqual({ 'backDoor.id': MISSING });
    expect(await run(schema, source, { user: admin })).toEqual({ data: { backDoor: { id: 'p' } } });
  });

  test('on a root type covers each root field', async () => {
    const { ask } = serve(`type Query ${ADMIN} { a: Int } extend type Query { b: Int }`);
    expect(refusals(await ask('{ a b }'))).toEqual({ a: MISSING, b: MISSING });
  });

  test('is decided again when the same object returns as another type', async () => {
    const { ask } = serve(
      sdl + 'extend type Query { notice: Notice mine: Mine } type Mine @authenticated { id: ID }',
      {
        Query: { ...Query, mine: () => slip },
      },
    );
    expect(refusals(await ask('{ mine { id } slip { id } }'))).toEqual({ slip: MISSING });
  });
});

describe('all guards that apply must pass', () => {
  test.each([
    ['repeated on a field', `type T { x: Int ${CREATE} ${SUPPORT} }`, 't.x'],
    [
      'on a field declared twice',
      `type T { x: Int ${CREATE} } type T { x: Int ${SUPPORT} }`,
      't.x',
    ],
    ['repeated on a type', `type T ${CREATE} ${SUPPORT} { x: Int }`, 't'],
    ['on a type declared twice', `type T ${CREATE} { x: Int } type T ${SUPPORT} { y: Int }`, 't'],
    ['on a type and its extension', `type T ${CREATE} { x: Int } extend type T ${SUPPORT}`, 't'],
    [
      'on a type and its interface',
      `interface I ${CREATE} { y: Int } type T implements I ${SUPPORT} { x: Int y: Int }`,
      't',
    ],
    [
      'on an interface and its extension',
      `interface I ${CREATE} { x: Int } extend interface I ${SUPPORT} type T implements I { x: Int }`,
      't',
    ],
    [
      "on a field and its interface's",
      `interface I { x: Int ${CREATE} } type T implements I { x: Int ${SUPPORT} }`,
      't.x',
    ],
  ])('%s', async (_, sdl, path) => {
    const { ask } = serve(`type Query { t: T @public } ${sdl}`, { Query: { t: () => ({ x: 1 }) } });
    for (const role of ['USER', 'SUPPORT']) {
      expect(refusals(await ask('{ t { x } }', { id: 'u', role }))).toEqual({ [path]: MISSING });
    }
    expect(await ask('{ t { x } }', admin)).toEqual({ data: { t: { x: 1 } } });
  });

  test('@public does not lift a guard', async () => {
    const { ask } = serve(`type Query { a: Int @public ${ADMIN} }`);
    expect(refusals(await ask('{ a }'))).toEqual({ a: MISSING });
  });
});

test('a @guardedByParent type is open to whoever passed the field before it', async () => {
  const { ask } = serve(
    `type Query { page: Page ${ADMIN} } type Page @guardedByParent { size: Int }`,
    {
      Query: { page: () => ({ size: 1 }) },
    },
  );
  expect(await ask('{ page { size } }', admin)).toEqual({ data: { page: { size: 1 } } });
  expect(refusals(await ask('{ page { size } }'))).toEqual({ page: MISSING });
});

test('guarding leaves the original schema as it was', async () => {
  const { authorizer } = serve('type Query { a: Int @public }');
  const original = mergeSchemas({
    typeDefs: [authorizer.typeDefs, `type Query { a: Int ${ADMIN} }`],
  });
  const guarded = authorizer.guard(original);
  expect(refusals(await run(guarded, '{ a }', { user: ada }))).toEqual({ a: MISSING });
  expect(refusals(await run(original, '{ a }', { user: ada }))).toEqual({});
});
