import { buildSchema, parse } from 'graphql';
import { readConfig } from '../../../src/server/config';
import { TrustedDocuments } from '../../../src/server/trusted-documents/trusted-documents';
import { mistakesIn, save, WAYS_TO_SAVE } from '../../files/support';

const schema = buildSchema(
  'type Query { menu(of: String): String } type Subscription { order: String }',
);
const CONFIG = { 'usher.yml': 'areas: []\ntrustedDocuments: ops' };
const MENU = 'query Menu {\n  menu(of: "café")\n}\n';

const load = (file) => TrustedDocuments.load(readConfig(file), schema);

test.each(WAYS_TO_SAVE)('an operation saved %s is trusted', (_, encode) => {
  const trusted = load(save({ ...CONFIG, 'ops/a.graphql': encode(MENU) }));
  expect(trusted.check(parse(MENU))).toEqual([]);
  expect(trusted.check(parse(MENU.replace('é', 'e')))).toHaveLength(1);
});

test('hidden files and other kinds of file are left out', () => {
  const files = {
    'ops/a.graphql': MENU,
    'ops/..data/a.graphql': MENU,
    'ops/._a.graphql': '?',
    'ops/README.md': '?',
  };
  expect(mistakesIn({ ...CONFIG, ...files }, load)).toEqual([]);
});

test.each([
  ['an unknown field', 'query B {\n  mneu\n}', 2, 'Cannot query field "mneu"'],
  ['a syntax error', '\nquery B {', 2, 'Syntax Error'],
  ['an unnamed operation', '\n{ menu }', 2, 'This query has no name'],
  ['a duplicate operation', '\n\nquery Menu { menu }', 3, 'only one operation named "Menu"'],
  [
    'a duplicate fragment',
    'fragment F on Query { menu }\nfragment F on Query { menu }',
    2,
    'only one fragment named "F"',
  ],
  ['a missing fragment', 'query B {\n  ...F\n}', 2, 'Unknown fragment "F"'],
  ['a cycle of fragments', 'fragment F on Query {\n  ...F\n}', 2, 'within itself'],
  ['a kind of operation that the schema lacks', 'mutation B { menu }', 1, 'no mutation fields'],
  [
    'a conditional subscription',
    'subscription B($a: Boolean!) {\n order @skip(if: $a) }',
    2,
    '@skip',
  ],
  ['a type definition', '\ntype Dish { id: ID }', 2, 'not executable'],
])('%s is reported with its file and line', (_, text, line, cause) => {
  expect(mistakesIn({ ...CONFIG, 'ops/a.graphql': MENU, 'ops/sub/b.graphql': text }, load)).toEqual(
    [
      expect.stringMatching(
        new RegExp(`^ops/sub/b.graphql:${line}: error INVALID_DOCUMENT: .*${cause}`),
      ),
    ],
  );
});

test('a folder without operations is reported where it is named', () => {
  expect(mistakesIn({ ...CONFIG, 'ops/README.md': '' }, load)).toEqual([
    expect.stringMatching(/^usher.yml:2: .*No .graphql file in ops holds an operation/),
  ]);
});
