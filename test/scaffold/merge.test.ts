import { parse, print } from 'graphql';
import { merge } from '../../src/scaffold/merge';
import { normalize } from '../../src/scaffold/service/normalize';

const service = (sdl) => parse(print(normalize(parse(sdl), [])));

function pull(file, last, now) {
  const { text, changes, hasServiceChanged } = merge(
    parse(file),
    last && service(last),
    service(now),
  );
  const lines = changes.map(({ kind, coordinate, detail }) =>
    [`${kind} ${coordinate}`, detail].filter(Boolean).join(': '),
  );
  return { text, lines, hasServiceChanged };
}

const LAST = `type Query { note(id: ID!): Note, audit: Audit }
  type Note { id: ID!, title: String!, secret: String }
  type Audit { at: Int }`;
const FILE = `# Reviewed.
type Query {
  note(id: ID!): Note   @authenticated # by id
}

type Note @projectCapability {
  id: ID!

  # Writers only.
  title: String @owner(id: "parent.id")
}
`;

it('changes nothing while the service stays the same, in whatever order', () => {
  const reordered = LAST.split('\n').reverse().join('\n');
  expect(pull(FILE, LAST, reordered)).toEqual({ text: FILE, lines: [], hasServiceChanged: false });
});

it('adds what is new, says under which rule it falls, and leaves removed what was removed', () => {
  const { text, lines } = pull(
    FILE,
    LAST,
    `${LAST}
    extend type Query { tags: [Tag] }
    extend type Note { "Its hue." color: String }
    type Tag { name: String }`.replace('id: ID!)', 'id: ID!, lang: String = "en")'),
  );

  expect(text).toBe(`# Reviewed.
type Query {
  note(id: ID!, lang: String = "en"): Note   @authenticated # by id
  tags: [Tag]
}

type Note @projectCapability {
  id: ID!

  # Writers only.
  title: String @owner(id: "parent.id")
  """Its hue."""
  color: String
}

type Tag {
  name: String
}
`);
  expect(lines).toEqual([
    'new Query.note(lang:): falls under @authenticated on Query.note',
    'new Query.tags: has no rule, so start-up stops until you choose one',
    'new Note.color: falls under @projectCapability on Note',
    'new Tag: has no rule, so start-up stops until you choose one',
  ]);
});

it('removes what is gone, and names the guard that went with it', () => {
  const { text, lines } = pull(FILE, LAST, LAST.replace('title: String!,', ''));
  expect(text).toBe(FILE.replace(/ {2}title.*\n/, ''));
  expect(lines).toEqual(['gone Note.title: it was guarded by @owner(id: "parent.id")']);
});

it("takes a new type and deprecation, and keeps the user's nullability", () => {
  const now = LAST.replace('title: String!', 'title: Int! @deprecated(reason: "No.")');
  expect(pull(FILE, LAST, now).text).toBe(
    FILE.replace(/title.*/, 'title: Int @owner(id: "parent.id") @deprecated(reason: "No.")'),
  );
});

it('keeps a description that the user wrote, and updates the others', () => {
  const sdl = (a, b) => `type Query {\n  """${a}"""\n  a: Int\n  """${b}"""\n  b: Int\n}\n`;
  expect(pull(sdl('Mine', 'Old'), sdl('Old', 'Old'), sdl('New', 'New')).text).toBe(
    sdl('Mine', 'New'),
  );
});

it('brings back no removed type through a new field, and none of its new types', () => {
  const now = `${LAST} extend type Note { audit: Audit } extend type Audit { by: Who } type Who { a: Int }`;
  const { text, lines, hasServiceChanged } = pull(FILE, LAST, now);
  expect({ text, hasServiceChanged }).toEqual({ text: FILE, hasServiceChanged: true });
  expect(lines).toContain('omitted Note.audit: new, but it goes with something that you removed');
});

it('adds a root field as a comment where a rule on its type would open it', () => {
  const { text, lines } = pull(
    'type Query @public { a: Int }',
    'type Query { a: Int }',
    'type Query { a: Int, b: Int }',
  );
  expect(text).toBe('type Query @public { a: Int\n  # b: Int\n }\n');
  expect(lines).toEqual([
    'new Query.b: added as a comment, since it would be served without a rule of its own',
  ]);
});

it("adds Federation's root fields as comments, since they count as public", () => {
  const last = 'type Query {\n  a: Int\n}\n';
  const { text } = pull(last, last, `${last} extend type Query { _service: String }`);
  expect(text).toBe('type Query {\n  a: Int\n  # _service: String\n}\n');
});

it('takes another spelling of a default or a deprecation for no change', () => {
  const sdl = (value, reason) =>
    `type Query { a(by: By = ${value}): Int @deprecated${reason} } input By { x: Float, y: [Int] }`;
  const last = sdl('{ y: 1, x: 2.0 }', '');
  expect(pull(last, last, sdl('{ x: 2, y: [1] }', '(reason: "No longer supported")'))).toEqual({
    text: last,
    lines: [],
    hasServiceChanged: false,
  });
});

it('says which rule holds for a new member of a union or an interface', () => {
  const last =
    'type Query { a: U } union U = A type A { x: Int } type B { x: Int } interface I { x: Int }';
  const file = last
    .replace('type B', 'type B @public')
    .replace('interface I', 'interface I @authenticated');
  const now = `${last} extend union U = B | C type C { x: Int } type D implements I { x: Int }`;
  expect(pull(file, last, now).lines).toEqual([
    'new U = B: B falls under @public on B',
    'new U = C: C has no rule, so start-up stops until you choose one',
    'new C: has no rule, so start-up stops until you choose one',
    'new D: falls under @authenticated on I',
  ]);
});

it('moves the guards of an interface to a type that no longer implements it', () => {
  const last = 'type Query { a: A } interface I { x: Int } type A implements I { x: Int }';
  const file = `type Query { a: A }
interface I @teamCapability { x: Int @owner(id: "parent.x") }
type A implements I @authenticated { x: Int }`;
  const { text, lines } = pull(file, last, last.replace('implements I', ''));
  expect(text).toContain('type A @authenticated @teamCapability { x: Int @owner(id: "parent.x") }');
  expect(lines).toContain('changed A: now carries @teamCapability, which it had from an interface');
});

it('does not make a type implement a field that the user removed from it', () => {
  const last = 'type Query { a: Int, x: Int }';
  const file = 'type Query { a: Int }\n';
  const { text } = pull(
    file,
    last,
    'type Query implements I { a: Int, x: Int } interface I { x: Int }',
  );
  expect(text).toBe(file);
});

it('edits extensions, and removes one that is left empty', () => {
  const file = 'type Query {\n  a: Int\n}\n\nextend type Query {\n  b: Int @public\n}\n';
  const { text } = pull(file, 'type Query { a: Int, b: Int }', 'type Query { a: Int }');
  expect(text).toBe('type Query {\n  a: Int\n}\n');
});

describe('without a record', () => {
  it('exposes nothing, and lists what the file lacks', () => {
    const { text, lines } = pull(FILE, undefined, LAST);
    expect(text).toBe(FILE);
    expect(lines).toEqual([
      'omitted Query.audit',
      'omitted Note.secret',
      'omitted Audit',
      "changed Note.title: left as it is, but the service's type is String!",
    ]);
  });

  it("keeps the file's name for a root type, and its declarations of directives", () => {
    const file = 'directive @public on FIELD_DEFINITION\nextend type Query { a: Int @public }\n';
    const last = 'schema { query: query_root } type query_root { a: Int }';
    expect(pull(file, undefined, last)).toMatchObject({ text: file, lines: [] });
    expect(pull(file, last, last.replace('a: Int', 'a: Int, b: Int')).text).toContain(
      '@public, b: Int }',
    );
  });
});
