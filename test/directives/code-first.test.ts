import { buildASTSchema, buildSchema, parse, Source } from 'graphql';
import { refusals, run } from './support/run';
import { ada, admin, ADMIN, authorize, MISSING, STRANGER, VIEW } from './support/world';

/** Puts `extensions.directives` on the elements of a schema, by their coordinates. */
function annotate(schema, directivesAt) {
  for (const [coordinate, directives] of Object.entries(directivesAt)) {
    const [typeName, memberName, argumentName] = coordinate.split(/\W+/);
    const type = typeName ? schema.getType(typeName) : schema;
    const member = memberName && (type.getValue?.(memberName) ?? type.getFields()[memberName]);
    const argument = argumentName && member.args.find(({ name }) => name === argumentName);
    (argument || member || type).extensions = { directives };
  }
  return schema;
}

const asList = (map) =>
  Object.entries(map).flatMap(([name, uses]) => [uses].flat().map((args) => ({ name, args })));

const manage = { requires: { capability: 'user:manage' } };
const view = { roomCapability: { capability: 'code:view' } };
const open = { public: {} };

describe.each([
  ['a map', (map) => map],
  ['a list', asList],
])('as %s, in a schema that declares no directive', (_, inForm) => {
  function serve(sdl, mapsAt, options?) {
    const entries = Object.entries(mapsAt).map(([at, map]) => [at, inForm(map)]);
    const schema = annotate(buildSchema(sdl), Object.fromEntries(entries));
    const notes = ['A', 'B'].map((roomId) => ({ __typename: 'Note', roomId, body: roomId }));
    for (const field of Object.values(schema.getQueryType().getFields())) {
      field.resolve = () => (field.name === 'notes' ? notes : 1);
    }
    const guarded = authorize(options).authorizer.guard(schema);
    return (source, user = ada) => run(guarded, source, { user });
  }

  test("a field's guard holds, and finds its id by name or by the scope's default", async () => {
    const ask = serve(
      'type Query { open: Int users: Int code(roomId: ID): Int board: Int }',
      {
        'Query.open': open,
        'Query.users': manage,
        'Query.code': view,
        'Query.board': { tenantCapability: { capability: 'board:view' } },
      },
      { defaults: { tenant: () => 'T' } },
    );
    const result = await ask('{ open users a: code(roomId: "A") b: code(roomId: "B") board }');
    expect(result.data).toEqual({ open: 1, users: null, a: 1, b: null, board: 1 });
    expect(refusals(result)).toEqual({ users: MISSING, b: STRANGER });
    expect(await ask('{ users }', admin)).toEqual({ data: { users: 1 } });
  });

  test('each use of a repeated guard must pass', async () => {
    const requires = [{ capability: 'room:create' }, { capability: 'session:view-any' }];
    const ask = serve('type Query { a: Int }', { 'Query.a': { requires } });
    expect(refusals(await ask('{ a }'))).toEqual({ a: MISSING });
    expect(refusals(await ask('{ a }', { id: 's', role: 'SUPPORT' }))).toEqual({ a: MISSING });
    expect(await ask('{ a }', admin)).toEqual({ data: { a: 1 } });
  });

  const NOTES = `type Query { notes: [Note] } interface Owned { roomId: ID body: String }
    type Note implements Owned { roomId: ID body: String }`;

  test.each([
    ['Note', { 'notes.1': STRANGER }],
    ['Owned', { 'notes.1': STRANGER }],
    ['Owned.body', { 'notes.1.body': STRANGER }],
  ])('a guard on %s holds', async (at, expected) => {
    const ask = serve(NOTES, { Query: open, Note: open, [at]: view });
    const result = await ask('{ notes { body } }');
    expect(result.data.notes[0]).toEqual({ body: 'A' });
    expect(refusals(result)).toEqual(expected);
  });

  test('@omitDenied drops the denied items', async () => {
    const at = { 'Query.notes': { ...open, omitDenied: {} }, Note: view };
    const ask = serve(NOTES, at, { omitDenied: true });
    expect(await ask('{ notes { body } }')).toEqual({ data: { notes: [{ body: 'A' }] } });
  });

  test('a guard on an argument or an input field holds when that is sent', async () => {
    const ask = serve('type Query { f(all: Int, by: By): Int } input By { x: Int secret: Int }', {
      Query: open,
      'Query.f(all:)': manage,
      'By.secret': manage,
    });
    const result = await ask('{ a: f(by: { x: 1 }) b: f(all: 1) c: f(by: { secret: 1 }) }');
    expect(refusals(result)).toEqual({ b: MISSING, c: MISSING });
  });

  test('a guard goes by the name that the options give it', async () => {
    const at = { 'Query.a': { needs: manage.requires, requires: { fields: 'b' } } };
    const ask = serve('type Query { a: Int }', at, { directives: { requires: 'needs' } });
    expect(refusals(await ask('{ a }'))).toEqual({ a: MISSING });
  });
});

describe('with guards in SDL too', () => {
  function serve(inSdl, directives) {
    const onDecision = jest.fn();
    const { guard, typeDefs } = authorize({ onDecision }).authorizer;
    const built = buildSchema(`${typeDefs} type Query { a(roomId: ID): Int ${inSdl} }`);
    const schema = guard(annotate(built, { 'Query.a': directives }));
    const ask = async (user) => refusals(await run(schema, '{ a(roomId: "A") }', { user }));
    return { ask, onDecision };
  }

  test.each([
    [ADMIN, view],
    [VIEW, manage],
  ])('both %s and %j must pass', async (inSdl, directives) => {
    const { ask } = serve(inSdl, directives);
    expect(await ask(ada)).toEqual({ a: MISSING });
    expect(await ask(admin)).toEqual({ a: STRANGER });
    expect(await ask({ ...ada, role: 'ADMIN' })).toEqual({});
  });

  test.each([
    ['@public', manage],
    [ADMIN, open],
    ['@requires(capability: "room:create")', manage],
    [VIEW, { roomCapability: { ...view.roomCapability, owner: true } }],
  ])('%s does not hide %j, nor the other way round', async (inSdl, directives) => {
    expect(await serve(inSdl, directives).ask(ada)).toEqual({
      a: expect.stringContaining('FORBIDDEN'),
    });
  });

  test('a guard that is the same in both is decided once', async () => {
    const { ask, onDecision } = serve(VIEW, view);
    await ask(ada);
    const decided = onDecision.mock.calls.filter(([{ capability }]) => capability === 'code:view');
    expect(decided).toHaveLength(1);
  });
});

describe('the start-up check', () => {
  const SDL = `type Query { ok: Int
    a(roomId: ID, by: By): Int }
    input By { x: Int } enum Kind { A } union Any = Query scalar Date interface Node { id: ID }
    directive @owners on FIELD_DEFINITION`;

  function check(at, directives, options?) {
    const schema = buildASTSchema(parse(new Source(SDL, 'api.graphql')));
    return authorize(options).authorizer.check(annotate(schema, { Query: open, [at]: directives }));
  }

  const room = (args) => ({ roomCapability: args });

  test.each([
    ['RBAC_UNDEFINED_ACTION', { requires: { capability: 'user:manag' } }, 'mean "user:manage"?'],
    ['RBAC_UNDEFINED_ACTION', [{ name: 'requires' }], 'no platform capability ""'],
    ['INVALID_ID_PATH', room({ id: 'args.room' }), 'Did you mean "roomId"?'],
    ['UNKNOWN_SCOPE', { romCapability: {} }, 'Did you mean "roomCapability"?'],
    ['INVALID_GUARD', room({ capabilty: 'code:edit' }), 'take "capabilty: "code:edit"". Remove'],
    ['INVALID_GUARD', room({ capability: undefined }), '"capability: undefined". Give it a string'],
    ['INVALID_GUARD', room({ owner: 'yes' }), 'take "owner: "yes"". Give it a boolean'],
    ['INVALID_GUARD', room('code:edit'), 'needs an object of arguments, but got "code:edit"'],
    ['INVALID_GUARD', room([]), 'needs an object of arguments, but got a list of 0'],
    ['INVALID_GUARD', { public: false }, '@public needs an object of arguments, but got false'],
    ['INVALID_GUARD', { authenticated: undefined }, 'of arguments, but got undefined'],
    ['INVALID_GUARD', { authenticate: {} }, 'Did you mean @authenticated?'],
    ['INVALID_GUARD', { '@requires': manage.requires }, 'Did you mean @requires?'],
    ['INVALID_GUARD', { omitDenied: {} }, 'Set the option "omitDenied" to true'],
    ['INVALID_GUARD', 'authenticated', '"extensions.directives" cannot be read'],
    ['INVALID_GUARD', ['authenticated'], 'cannot be read'],
    ['INVALID_GUARD', [manage], 'cannot be read'],
    ['INVALID_GUARD', [{ name: 'roomCapability', arguments: { owner: true } }], 'cannot be read'],
    ['INVALID_GUARD', new Map(Object.entries(manage)), 'cannot be read'],
  ])('gives %s for %j, with its place', (code, directives, part) => {
    const problems = check('Query.a', directives);
    expect(problems).toMatchObject([
      { code, message: expect.stringContaining(part), place: { file: 'api.graphql', line: 2 } },
    ]);
    expect(problems[0].message).toMatch(/^Query\.a: /);
  });

  test.each([
    ['', manage, 'The schema: @requires would do nothing on SCHEMA'],
    ['By', manage, 'By: @requires would do nothing on INPUT_OBJECT'],
    ['Kind', manage, 'Kind: @requires would do nothing on ENUM'],
    ['Kind.A', manage, 'Kind.A: @requires would do nothing on ENUM_VALUE'],
    ['Any', manage, 'Any: @requires would do nothing on UNION'],
    ['Date', manage, 'Date: @requires would do nothing on SCALAR'],
    ['By.x', open, 'By.x: @public would do nothing on INPUT_FIELD_DEFINITION'],
    ['Query.a(by:)', open, 'Query.a(by:): @public would do nothing on ARGUMENT_DEFINITION'],
    ['Node', { guardedByParent: {} }, 'on INTERFACE. It stands on OBJECT.'],
  ])('refuses a directive on "%s", where SDL could not have it', (at, directives, part) => {
    expect(check(at, directives)).toMatchObject([
      { code: 'INVALID_GUARD', message: expect.stringContaining(part) },
    ]);
  });

  test('refuses a guard under the name that it has given up', () => {
    const [{ message }] = check('Query.a', manage, { directives: { requires: 'needs' } });
    expect(message).toContain('has been renamed, so it would guard nothing. Use @needs.');
  });

  test("leaves other tools' directives alone", () => {
    const others = { shareable: true, requiresScopes: {}, policy: {}, admin: {}, owners: {} };
    expect(check('Query.a', others)).toEqual([]);
  });
});

describe('SDL that nothing has validated, as @Directive of NestJS attaches it', () => {
  function check(sdl, options?) {
    const schema = buildSchema(`type Query @public { ok: Int } ${sdl}`, { assumeValidSDL: true });
    return authorize(options).authorizer.check(schema);
  }
  const renamed = { directives: { requires: 'needs' } };

  test.each(
    [
      ['type A @public { a: Int @roomCapabilty }', 'A.a: @roomCapabilty is unknown'],
      ['type A @public { a: Int @Authenticated }', 'Did you mean @authenticated?'],
      ['type A @public { a: [Int] @omitDenied }', 'Set the option "omitDenied" to true'],
      [`input By ${ADMIN} { a: Int }`, 'By: @requires would do nothing on INPUT_OBJECT'],
      [`enum Kind { A ${ADMIN} }`, 'Kind.A: @requires would do nothing on ENUM_VALUE'],
      [
        `${authorize().authorizer.typeDefs} input By ${ADMIN} { a: Int }`,
        'nothing on INPUT_OBJECT',
      ],
      [`type A @public { a: Int ${ADMIN} }`, 'Use @needs.', renamed],
      [
        `directive @requires(fields: String) on FIELD_DEFINITION type A @public { a: Int ${ADMIN} }`,
        'Use @needs.',
        renamed,
      ],
    ].map(([sdl, part, options]) => [part, sdl, options]),
  )('says %s', (part, sdl, options) => {
    expect(check(sdl, options)).toMatchObject([
      { code: 'INVALID_GUARD', message: expect.stringContaining(part) },
    ]);
  });

  test.each([
    'type A @public @key(fields: "a") { a: Int @shareable @requires(fields: "b") }',
    'directive @owners on FIELD_DEFINITION type A @public { a: Int @owners }',
    'directive @authenticated on ENUM enum Kind @authenticated { A }',
  ])('leaves %s alone', (sdl) => {
    expect(check(sdl, renamed)).toEqual([]);
  });
});

test("a subgraph's keys are read from extensions too", async () => {
  const schema = annotate(
    buildSchema(`scalar _Any type Note { id: ID roomId: ID }
      type Query { _entities(representations: [_Any!]!): [Note] }`),
    { Note: { ...open, key: { fields: 'id' } } },
  );
  schema.getQueryType().getFields()._entities.resolve = (_, args) => args.representations;
  const source = `{
    _entities(representations: [{ __typename: "Note", id: "a", roomId: "A" }]) { id roomId }
  }`;
  expect(await run(authorize().authorizer.guard(schema), source, {})).toEqual({
    data: { _entities: [{ id: 'a', roomId: null }] },
  });
});
