import { dirname } from 'node:path';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse, stringify } from 'yaml';
import * as graphql from 'graphql';
import { createAuthorizer } from '../../src';
import { explain } from '../../src/analysis/explain';
import { loadLibraryModel } from '../../src/analysis/library/files';
import { mistakesIn, save, WAYS_TO_SAVE } from '../files/support';

const POLICY = `platform: { roles: { USER: [post] } }
scopes:
  project: { roles: { VIEWER: [read] } }
`;
const READ = '@projectCapability(capability: "read")';
const RENAME = { requires: 'needs', authenticated: 'signedIn' };
const authorizerWith = (directives?) =>
  createAuthorizer({
    policy: parse(POLICY),
    actor: () => null,
    memberships: { project: (ids) => ids.map(() => null) },
    directives,
  });

const loading = (options) => (policy) => loadLibraryModel([dirname(policy)], policy, options);
const load = (files, options = {}) => loading(options)(save({ 'policy.yml': POLICY, ...files }));
const faults = (files, options = {}) =>
  mistakesIn({ 'policy.yml': POLICY, ...files }, loading(options));

test('files may share a type and declare the directives, and operations are skipped', () => {
  const { fields } = load({
    'a.graphql': 'scalar Date type Query { a: Date @public }',
    'b/b.gql': `scalar Date type Query { b(projectId: ID): Int ${READ} }`,
    'directives.graphql': authorizerWith().typeDefs,
    'web.graphql/page.graphql': 'query ($x: Unknown) { a @client }',
  });
  expect([...fields.keys()]).toEqual(['Query.a', 'Query.b']);
});

test('the printed @omitDenied is checked, and one of the same name that is your own is not', () => {
  const sdl = 'type Query { a: Int @public @omitDenied }';
  const printed = authorizerWith({ omitDenied: 'omitDenied' }).typeDefs;
  expect(faults({ 'a.graphql': printed + sdl }).join()).toContain('INVALID_OMISSION');
  expect(faults({ 'a.graphql': `directive @omitDenied on FIELD_DEFINITION ${sdl}` })).toEqual([]);
});

test('links, flags and locators are taken to be in the code', () => {
  const doc = { links: { up: 'doc' }, flags: ['open'], roles: { A: { heldBy: ['up.A', 'open'] } } };
  const { warnings, fields } = load({
    'policy.yml': stringify({ scopes: { doc } }),
    'a.graphql': 'type Query { page(pageId: ID): Int @docCapability(via: "page") }',
  });
  expect([warnings, fields.size]).toEqual([[], 1]);
});

test.each(WAYS_TO_SAVE)('a finding keeps its line in files saved %s', (_, encode) => {
  const files = { 'policy.yml': encode(POLICY), 'a.graphql': encode('type Query {\n a: Int\n}\n') };
  expect(faults(files)).toEqual([expect.stringMatching(/^a.graphql:2: error FIELD_WITHOUT_RULE/)]);
});

test.each([
  ['type Query { a: Int @authenticated }', /"Query.a" can only be defined once/],
  ['type T @public { a: Int }\ntype T { b: Int }', /^b.graphql:2: .* only one type named "T"/],
  ['extend type Typo { a: Int @public }', /Cannot extend type "Typo"/],
  ['type T { a: Int @needs(capability: "post") }', /Unknown directive "@needs".*--rename/],
  [`type Query { b: Int ${READ} }`, /MISSING_ID_PATH.*--defaults/],
  ['directive @authenticated on ENUM enum E @authenticated { A }', /may not be used on ENUM/],
  [
    'directive @teamCapability on OBJECT type T @teamCapability @public { a: Int }',
    /UNKNOWN_SCOPE/,
  ],
])('beside another file, %j is a mistake', (sdl, message) => {
  const files = { 'a.graphql': 'type Query { a: Int @public }', 'b.graphql': sdl };
  expect(faults(files)).toEqual([expect.stringMatching(message)]);
});

describe('a subgraph', () => {
  const link = (more) =>
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9" ${more})\n`;
  const V2 = link('import: ["@key", "@external", "@requires", "@shareable"]');
  const NOTE = `type Note @key(fields: "id") ${READ} { id: ID! projectId: ID! }`;
  const SUBGRAPHS = {
    'with no root field': V2 + NOTE,
    'of Federation 1': `${NOTE} extend type User @key(fields: "id") @signedIn { id: ID! @external notes: [Note] }`,
    'with renamed and prefixed directives': `${link('as: "fed", import: [{ name: "@key", as: "@id" }]')}
      type Note @id(fields: "id") @fed__shareable @signedIn { id: ID! @fed__tag(name: "a") }`,
    'with a root of another name': `${V2} schema { query: Root } type Root { a: Note @public } ${NOTE}`,
    'with no entity': `${V2} type Query { a: Int @shareable @needs(capability: "post") }`,
    'whose entity trusts its parent': `${V2} type Query { note: Note @signedIn }
      type Note @key(fields: "id") @guardedByParent { id: ID! }`,
    'whose guard reads a required field': `${V2} type Note @key(fields: "id") ${READ} {
      id: ID! projectId: ID! @external body: String @requires(fields: "projectId") }`,
  };

  test.each(Object.entries(SUBGRAPHS))('%s gets the findings of start-up', (_, sdl) => {
    const { typeDefs, check } = authorizerWith(RENAME);
    const schema = buildSubgraphSchema({ typeDefs: graphql.parse(typeDefs + sdl) });
    const brief = (problems) => problems.map(({ code, message }) => [code, message]).sort();
    let found;
    try {
      const model = load({ 'a.graphql': sdl }, { rename: RENAME });
      const rootFields = (one) => Object.keys(one.getQueryType().getFields()).sort();
      expect(rootFields(model.schema)).toEqual(rootFields(schema));
      found = model.warnings;
    } catch (error) {
      if (!error.problems) throw error;
      found = error.problems;
    }
    expect(brief(found)).toEqual(brief(check(schema)));
    if (/guardedByParent|@requires\(/.test(sdl)) expect(found).toHaveLength(1);
  });

  test('may be given as Federation prints it', () => {
    const typeDefs = graphql.parse(authorizerWith(RENAME).typeDefs + V2 + NOTE);
    const source = '{ _service { sdl } }';
    const { data } = graphql.graphqlSync({ schema: buildSubgraphSchema({ typeDefs }), source });
    const model = load({ 'a.graphql': data._service.sdl }, { rename: RENAME });
    const asking = (roles) => explain(model, { field: 'Note.id', scopes: { project: { roles } } });
    expect([asking(['VIEWER']).outcome, asking([]).outcome]).toEqual(['allowed', 'denied']);
  });

  test.each([
    [`${V2}type T @key(fields: "id {") @public { id: ID }`, /^a.graphql:2: .*no selection/],
    [`${V2}type T @public { a: ID @requires(fields: "b") }`, /:2: .*--rename requires=needs/],
    [`${V2}type T @public { id: ID @inaccessible }`, /Unknown directive "@inaccessible"/],
    [`${link('import: [1]')}${NOTE}`, /^a.graphql:1: .*Expected @link/],
  ])('%j is a mistake', (sdl, message) => {
    expect(faults({ 'a.graphql': sdl })).toEqual([expect.stringMatching(message)]);
  });
});
