import { createServerEngine } from '../../src/server/authorization';
import { blueprintOf } from '../support/blueprint';
import { createLogger } from '../../src/server/logger';
import { buildServerSchema } from '../../src/server/schema';
import { readBuiltInSettings } from '../../src/areas/application/settings';
import { configOf } from './support/files';

const OPEN = 'type Query { motd: String @public }';

/** Builds the schema for upstreams that are each given as their SDL and further lines of YAML. */
function build(...upstreams: [sdl: string, yaml?: string][]) {
  const names = ['one', 'two'];
  const entries = upstreams.map(
    ([, yaml = ''], index) =>
      `  - name: ${names[index]}\n    url: http://127.0.0.1:5001/\n    schema: ${names[index]}.graphql\n    ${yaml}\n`,
  );
  const files = Object.fromEntries(
    upstreams.map(([sdl], index) => [`${names[index]}.graphql`, sdl]),
  );
  const blueprint = blueprintOf(
    configOf(`policy: policy.yml\nupstreams:\n${entries.join('')}`, files),
  );
  const logger = createLogger('silent');
  const engine = createServerEngine(blueprint, logger);
  return buildServerSchema(blueprint, engine, readBuiltInSettings({}), logger).schema;
}

it.each([
  ['a field without a rule', 'type Query {\n a: Int }', /one.graphql:2: error FIELD_WITHOUT_RULE/],
  [
    'an unknown capability',
    'type Query {\n a: Int @requires(capability: "x") }',
    /:2: error RBAC_UNDEFINED_ACTION/,
  ],
  ['a misspelt directive', 'type Query {\n a: Int @pubic }', /:2: error INVALID_SDL/],
  [
    'a scope without memberships',
    'type Query {\n a(projectId: ID): Int @projectCapability }',
    /:2: error MISSING_MEMBERSHIPS/,
  ],
  [
    "a type of Usher's name",
    `${OPEN}\ntype User @public { id: ID }`,
    /one.graphql:2: error NAME_CLASH.*rename: \{ User: OneUser \}/,
  ],
  [
    "a root field of Usher's name",
    'type Query {\n viewer: Int @public }',
    /:2: error NAME_CLASH.*rename: \{ Query.viewer: oneViewer \}/,
  ],
  [
    "the use of Usher's type",
    'type Query {\n a: Viewer @public }',
    /:2: .*does not define the type "Viewer"/,
  ],
  [
    "an extension of Usher's type",
    `${OPEN}\nextend type User { a: Int }`,
    /:2: .*does not define the type "User"/,
  ],
  [
    'a field that returns the shared mutation root',
    'type Query {\n a: Mutation @public } type Mutation { b: Int @public }',
    /:2: .*root type Mutation/,
  ],
  [
    'a source path',
    `${OPEN}\ntype A @owner(id: "source.by") { a: Int }`,
    /:2: error INVALID_ID_PATH/,
  ],
  [
    'an id that cannot be fetched without an argument',
    `${OPEN}\ntype A @owner(id: "parent.by") { by(x: Int!): ID }`,
    /:2: error INVALID_ID_PATH.*A.by needs the argument "x"/,
  ],
  [
    'a shared root type with a guarded interface',
    'interface I @authenticated { a: Int }\ntype Query implements I { a: Int @public }',
    /:2: .*cannot implement/,
  ],
])('stops at %s, with its line', (_, sdl, message) => {
  expect(() => build([sdl])).toThrow(message);
});

it.each([
  ['rename: { Nope: Other }', /usher.yml:6: .*no type or root field "Nope"/],
  ['rename: { Query.motd: viewer }', /NAME_CLASH: The name Query.viewer/],
  ['rename: { Query.motd: a-b }', /usher.yml:6: .*Expected a GraphQL name/],
  ['memberships: { projet: members }', /usher.yml:6: .*Did you mean "project"/],
  ['memberships: { room: members }', /usher.yml:6: .*already come from a built-in area/],
  ['memberships: { project: motd }', /one.graphql:1: error INVALID_MEMBERSHIPS/],
  ['userId: subject', /usher.yml:6: .*only at one issuer/],
])('stops at %s', (yaml, message) => {
  expect(() => build([OPEN, yaml])).toThrow(message);
});

it.each([
  ['removeAvatar', 'createAvatarUpload'],
  ['deleteSession', 'compareReports'],
  ['acceptMatch', 'enterMatchmaking'],
  ['requestStaticAnalysis', 'staticAnalysis'],
  ['createCollabTicket', undefined],
])('leaves %s to an upstream that has it, unless that is renamed', (field, sibling) => {
  const sdl = `${OPEN} type Mutation { ${field}: Int @public }`;
  const rootsOf = (schema) => ({
    ...schema.getQueryType().getFields(),
    ...schema.getMutationType().getFields(),
  });

  const kept = rootsOf(build([sdl]));
  const renamed = rootsOf(build([sdl, `rename: { Mutation.${field}: own }`]));

  expect([String(kept[field].type), kept[sibling]]).toEqual(['Int', undefined]);
  expect(String(renamed[field].type)).toMatch(/Payload$/);
});

it('warns of the one feature that gives way to a type of an upstream', () => {
  const files = { 'one.graphql': `${OPEN} type Weakness @public { id: ID }` };
  const yaml = 'upstreams: [{ name: one, url: "http://127.0.0.1:5001/", schema: one.graphql }]';

  expect(blueprintOf(configOf(yaml, files)).warnings).toEqual([
    expect.stringContaining('"training", since an upstream has Weakness.'),
  ]);
});

it('stops at a name or a scope that two upstreams claim', () => {
  expect(() => build([OPEN], [OPEN])).toThrow(/two.graphql:1: .*taken by the upstream "one"/);
  const members = 'memberships: { project: members }';
  expect(() => build([OPEN, members], ['type Query { b: Int @public }', members])).toThrow(
    /usher.yml:10: .*already come from the upstream "one"/,
  );
});

it("keeps a root type's rule from another upstream's fields", () => {
  const withRule = 'type Query @public { a: Int }\nextend type Query { b: Int }';
  expect(build([withRule]).getQueryType().getFields()).toHaveProperty('b');
  expect(() => build([withRule], ['type Query { c: Int }'])).toThrow(
    /^[^\n]*Query.c has no rule[^\n]*$/,
  );
});

it("drops a service's own directives, but no guard that it declares", () => {
  const schema = build([
    `directive @upper on FIELD | FIELD_DEFINITION
     directive @authenticated on FIELD_DEFINITION
     type Query { a: Int @upper @authenticated }`,
  ]);
  expect(schema.getDirective('upper')).toBeUndefined();
  const { directives } = schema.getQueryType().getFields().a.astNode;
  expect(directives.map(({ name }) => name.value)).toEqual(['authenticated']);
});

it('takes @omitDenied for no rule', () => {
  const note = 'type Note @authenticated { id: ID }';
  const fieldsOf = (query) =>
    build([`type Query ${query} ${note}`])
      .getQueryType()
      .getFields();
  expect(fieldsOf('@public { notes: [Note] @omitDenied }')).toHaveProperty('notes');
  expect(fieldsOf('{ _entities: [Note] @omitDenied }')).not.toHaveProperty('_entities');
});

it("hides a memberships field's types only if nothing else uses them", () => {
  const sdl = (other) => `
    type Query { members(userId: ID!, ids: [ID!]!): [Member] ${other} @public }
    type Member @public { role: Rank }
    enum Rank { READER }`;
  const exposed = (other) => {
    const schema = build([sdl(other), 'memberships: { project: members }']);
    return ['Member', 'Rank'].filter((name) => schema.getType(name));
  };
  expect([exposed('a: Int'), exposed('a: Rank'), exposed('a: Member')]).toEqual([
    [],
    ['Rank'],
    ['Member', 'Rank'],
  ]);
});
