import { makeExecutableSchema } from '@graphql-tools/schema';
import { GraphQLInt, GraphQLObjectType, GraphQLSchema, parse, Source } from 'graphql';
import { CheckError } from '../../src';
import { ADMIN, authorize, VIEW } from './support/world';

function load(files, options = {}) {
  const { authorizer } = authorize(options);
  const documents = Object.entries(files).map(([name, sdl]) => parse(new Source(sdl, name)));
  const schema = makeExecutableSchema({
    typeDefs: [authorizer.typeDefs, ...documents],
    assumeValidSDL: true,
  });
  return { problems: authorizer.check(schema), guard: () => authorizer.guard(schema) };
}
const check = (sdl, options?) => load({ 'api.graphql': sdl }, options).problems;

/** The fault in each schema is on its second line. */
const query = (field, rest = '') => `type Query { ok: Int @public\n${field} } ${rest}`;
const type = (definition) => `type Query { ok: Int @public }\n${definition}`;
const atPath = (path) => `@roomCapability(id: "${path}")`;
const located = { locators: { board: () => [] }, defaults: { tenant: () => 'T' } };

test.each([
  ['FIELD_WITHOUT_RULE', query('a: Int'), 'Query.a has no rule. Give it or its type a guard'],
  ['FIELD_WITHOUT_RULE', query(`a(x: Int ${ADMIN}): Int`), 'Query.a has no rule'],
  [
    'FIELD_WITHOUT_RULE',
    type('interface I @public { a: Int } type T implements I { a: Int b: Int }'),
    'T.b has no rule',
  ],
  [
    'RBAC_UNDEFINED_ACTION',
    query('a: Int @requires(capability: "user:manag")'),
    'Did you mean "user:manage"?',
  ],
  [
    'RBAC_UNDEFINED_ACTION',
    query('a(roomId: ID): Int @roomCapability(override: "zzz")'),
    'no platform capability "zzz". Correct',
  ],
  [
    'RBAC_UNDEFINED_ACTION',
    type(
      'interface I @requires(capability: "x") { a: Int } type T implements I { a: Int } type U implements I { a: Int }',
    ),
    'I: The policy',
  ],
  [
    'WRONG_SCOPE',
    query('a: Int @requires(capability: "code:view")'),
    'To demand it, use @roomCapability.',
  ],
  [
    'WRONG_SCOPE',
    query('a(roomId: ID): Int @roomCapability(capability: "user:manage")'),
    'use @requires.',
  ],
  ['UNKNOWN_SCOPE', query('a: Int @public @rooomCapability'), 'Did you mean "roomCapability"?'],
  [
    'UNKNOWN_LOCATOR',
    query('a(bordId: ID): Int @roomCapability(via: "bord")'),
    'Did you mean "board"?',
  ],
  ['MISSING_ID_PATH', query(`a(id: ID): Int ${VIEW}`), 'Say where it is, as in id: "args.id".'],
  ['MISSING_ID_PATH', query(`a(roomId: [ID] ${VIEW}): Int @public`), 'is not at args.roomId'],
  [
    'MISSING_ID_PATH',
    query('a: Int @tenantCapability(via: "board")'),
    "the board's id is not at args.boardId",
  ],
  ['MISSING_ID_PATH', type('type T @tenantCapability { id: ID }'), 'as in id: "parent.id"'],
  [
    'AMBIGUOUS_ID_PATH',
    type(`type Room @public { id: ID a(roomId: ID): Int ${VIEW} }`),
    'args.roomId or parent.id',
  ],
  ['INVALID_ID_PATH', query(`a: Int ${atPath('roomId')}`), 'Write a path such as'],
  [
    'INVALID_ID_PATH',
    query(`a(roomId: ID): Int ${atPath('args.romId')}`),
    'Query.a has no "romId". Did you mean "roomId"?',
  ],
  ['INVALID_ID_PATH', query(`a(id: ID): Int ${atPath('args.id.x')}`), 'ID has no "x".'],
  ['INVALID_ID_PATH', query(`a(ids: [ID]): Int ${atPath('args.ids')}`), 'not a single id'],
  [
    'INVALID_ID_PATH',
    type(`type T ${VIEW} { roomId(x: Int!): ID }`),
    'T.roomId needs the argument "x"',
  ],
  [
    'INVALID_ID_PATH',
    type(`type T ${atPath('parent.up.id')} { up(x: Int!): T id: ID }`),
    'T.up needs the argument "x"',
  ],
  [
    'INVALID_ID_PATH',
    type(`type T ${atPath('parent.up.id')} { up(x: Int! = 1, y: Int): T id(z: ID!): ID }`),
    'T.id needs the argument "z"',
  ],
  ['INVALID_ID_PATH', query('a: Int @owner(id: "parent.id")'), 'A root field has no parent.'],
  ['INVALID_ID_PATH', type(`type T ${atPath('args.id')} { id: ID }`), 'looks at the object alone'],
  [
    'INVALID_ID_PATH',
    type(`type T ${atPath('parent.room_id')} { a: Int }`),
    'write "source.room_id".',
  ],
  [
    'INVALID_GUARD',
    query('a(roomId: ID): Int @roomCapability(capability: null)'),
    'Give it a string.',
  ],
  [
    'INVALID_GUARD',
    query('a(roomId: ID): Int @roomCapability(owner: "true")'),
    'Give it a boolean.',
  ],
  [
    'INVALID_GUARD',
    query('a: Int @authenticated(role: "ADMIN")'),
    'cannot take "role: "ADMIN"". Remove it.',
  ],
  [
    'INVALID_GUARD',
    query('a: Int @authenticated @admits(kind: "bot")'),
    'needs the kind "apiKey" or "agent".',
  ],
  [
    'INVALID_GUARD',
    type('type T @authenticated { a: Int @admits(kind: "agent") }'),
    'only on root fields',
  ],
  [
    'INVALID_GUARD',
    type(`directive @raw(on: Int ${ADMIN}) on FIELD`),
    '@raw(on:): @requires would not run',
  ],
  [
    'INVALID_GUARD',
    type(`input In { on: Int ${ADMIN} } directive @raw(input: In) on FIELD`),
    'In.on: @requires would not run',
  ],
  [
    'UNGUARDED_ROUTE',
    query('a: [P] @public', 'type P @guardedByParent { x: Int }'),
    'Query.a reaches it',
  ],
  [
    'UNGUARDED_ROUTE',
    query(
      'a: T @public',
      'type T @public { self: T u: U } union U = P type P @guardedByParent { x: Int }',
    ),
    'Query.a → T.u reaches it',
  ],
  [
    'UNGUARDED_ROUTE',
    type('type Mutation @guardedByParent { a: Int }'),
    'any operation reaches it',
  ],
])('%s stops start-up, with its file and line: %j', (code, sdl, advice) => {
  const { problems, guard } = load({ 'api.graphql': sdl }, located);
  expect(problems).toEqual([
    {
      severity: 'error',
      code,
      message: expect.stringContaining(advice),
      place: { file: 'api.graphql', line: 2 },
    },
  ]);
  expect(guard).toThrow(CheckError);
});

test.each([
  ['@requires(capability: 1)', ['INVALID_GUARD', 'RBAC_UNDEFINED_ACTION']],
  ['@owner', ['INVALID_ID_PATH']],
])('%s, without a usable argument, is no guard to start with', (guard, codes) => {
  expect(check(query(`a: Int ${guard}`)).map(({ code }) => code)).toEqual(codes);
});

test('a scope that guards use needs a membership function', () => {
  expect(check(query(`a(roomId: ID): Int ${VIEW}`), { memberships: undefined })).toMatchObject([
    { code: 'MISSING_MEMBERSHIPS', place: { line: 2 } },
  ]);
});

test.each([
  ['NULLS_SIBLINGS', type(`type T @public { name: String phone: String! ${ADMIN} }`), 'T.phone'],
  ['NULLS_SIBLINGS', query(`a(x: Int ${ADMIN}): Int! @public`), 'Query.a'],
  ['NULLS_SIBLINGS', query('a: [T!]! @public', `type T ${ADMIN} { x: Int }`), 'Query.a'],
  ['NULLS_SIBLINGS', type('type T @public { a: Int b: Int! @authenticated }'), 'T.b'],
  [
    'NULLS_SIBLINGS',
    `type Query {\n a: Int! @authenticated b(roomId: ID): Int ${VIEW} @admits(kind: "apiKey") }`,
    'Query.a',
  ],
  ['PUBLIC_BUT_GUARDED', type(`type T ${ADMIN} { a: Int @public }`), 'T.a'],
])('%s warns, names the field and lets start-up go on: %j', (code, sdl, field) => {
  const onWarning = jest.fn();
  load({ 'api.graphql': sdl }, { onWarning }).guard();
  expect(onWarning.mock.calls).toEqual([
    [
      {
        severity: 'warning',
        code,
        message: expect.stringContaining(field),
        place: { file: 'api.graphql', line: 2 },
      },
    ],
  ]);
});

test('warnings go to the console by default', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  load({ 'api.graphql': query(`a: Int! ${ADMIN}`) }, { onWarning: undefined }).guard();
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/^api.graphql:2: warning NULLS_SIBLINGS/)],
  ]);
  warn.mockRestore();
});

test.each([
  [
    'a nullable item of a guarded type',
    query('a: [T]! @public', `type T ${ADMIN} { x: Int! y: Int! }`),
  ],
  [
    'sign-in where every sibling needs it too',
    type('type T @authenticated { a: T! b: Int! @authenticated }'),
  ],
  ['a guarded non-null field without siblings', `type Query { a: Int! ${ADMIN} }`],
  ['a non-null subscription', type(`type Subscription { a: Int! ${ADMIN} b: Int! ${ADMIN} }`)],
  [
    'a route through a guarded type',
    query('a: T @public', `type T ${ADMIN} { p: P } type P @guardedByParent { x: Int }`),
  ],
  [
    'a path through an interface',
    type(`interface I { id: ID } type T ${atPath('parent.i.id')} { i: I }`),
  ],
  ["another tool's directive", query('a: Int @public @deprecated')],
  ['the fields that Federation adds', query('_service: _Service', 'type _Service { sdl: String }')],
])('%s is no problem', (_, sdl) => {
  expect(check(sdl)).toEqual([]);
});

test('all errors come at once, by file and line, at the name rather than the description', () => {
  const { guard } = load({
    'b.graphql': 'type Query {\n"Text."\nb: Int }',
    'a.graphql': `extend type Query {\nfirst: Int${'\n'.repeat(8)}second: Int }`,
  });
  expect(guard).toThrow(
    /^a.graphql:2: error .*first.*\na.graphql:10: .*second.*\nb.graphql:3: .*Query.b .*$/,
  );
});

test('a schema without SDL has no guards, so it does not start', () => {
  const fields = { a: { type: GraphQLInt }, b: { type: GraphQLInt } };
  const schema = new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields }) });
  expect(() => authorize().authorizer.guard(schema)).toThrow(/^error FIELD_WITHOUT_RULE: Query.a/);
});
