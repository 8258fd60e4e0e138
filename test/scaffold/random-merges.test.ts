import fc from 'fast-check';
import { buildSchema, lexicographicSortSchema, parse, print, printSchema } from 'graphql';
import { stripIgnoredCharacters, visit } from 'graphql';
import { elementsOf, rulesOn } from '../../src/scaffold/elements';
import { merge } from '../../src/scaffold/merge';
import { normalize } from '../../src/scaffold/service/normalize';

const pick = (...texts) => fc.constantFrom(...texts);
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(' '));
const some = (names, item, [open, separator, close], minLength = 1) =>
  fc
    .subarray(names, { minLength })
    .chain((chosen) => fc.tuple(...chosen.map(item)))
    .map((items) => (items.length > 0 ? open + items.join(separator) + close : ''));

const description = pick('', '', '"One."', '"Two\\n  lines"', '" padded "');
const deprecation = pick('', '', '@deprecated', '@deprecated(reason: "Old.")');
const input = (name) =>
  join(description, name, pick(': Int', ': Int = 1', ': [E] = []'), deprecation);
const args = some(['x', 'y', 'z'], input, ['(', ' ', ')'], 0);
const field = (name) =>
  join(description, name, args, pick(': Int', ': A!', ': [U]', ': K'), deprecation);
const fields = some(['a', 'b', 'c'], field, ['', ' ', '']);
const interfaces = some(['I', 'J'], fc.constant, ['implements ', ' & ', ''], 0);
const object = (name) => join(description, 'type', name, interfaces, '{ id: ID', fields, '}');

const schemas = join(
  pick('', '"Ours." schema { query: Query }', 'schema { query: Query, mutation: A }'),
  fc.oneof(
    pick(''),
    join(description, 'directive @d', args, pick('on FIELD', 'repeatable on QUERY | FIELD')),
  ),
  object('Query'),
  fc.oneof(pick(''), object('Mutation')),
  object('A'),
  object('B'),
  'interface I { id: ID } interface J { id: ID }',
  join('union U', some(['A', 'B', 'Query'], fc.constant, ['= ', ' | ', ''])),
  join(
    'enum E',
    some(['P', 'Q', 'R'], (name) => join(description, name, deprecation), ['{', ' ', '}']),
  ),
  join(
    'input In',
    pick('', '@oneOf'),
    some(['x', 'y'], (name) => fc.constant(`${name}: Int`), ['{', ' ', '}']),
  ),
  pick(
    'scalar K',
    'scalar K @specifiedBy(url: "https://example.com")',
    'enum K { V }',
    'type K { v: Int }',
  ),
).map((sdl) => print(normalize(parse(sdl), [])));

const layouts = pick(
  (sdl) => sdl,
  (sdl) => stripIgnoredCharacters(sdl),
  (sdl) => sdl.replace(/(?<=[{}(]|: Int)$/gm, ' # a comment'),
);
const sorted = (sdl) => printSchema(lexicographicSortSchema(buildSchema(sdl)));

it("turns a file that the user has not changed into the service's schema, in any layout", () => {
  fc.assert(
    fc.property(schemas, schemas, layouts, (last, now, layOut) => {
      const { text } = merge(parse(layOut(last)), parse(last), parse(now));
      expect(sorted(text)).toBe(sorted(now));
      expect(merge(parse(text), parse(now), parse(now))).toMatchObject({ text, changes: [] });
    }),
    { numRuns: 300, seed: 11 },
  );
});

it('leaves each guard on its own field, and gives none to a new one', () => {
  const [{ directives }] = parse('scalar S @authenticated').definitions;
  const guard = (field) => ({ ...field, directives: [...field.directives, ...directives] });
  fc.assert(
    fc.property(schemas, schemas, layouts, (last, now, layOut) => {
      const file = parse(layOut(print(visit(parse(last), { FieldDefinition: { leave: guard } }))));
      const before = elementsOf(file);
      const after = elementsOf(parse(merge(file, parse(last), parse(now)).text));
      const guardsIn = (elements) =>
        [...after.keys()].map((name) => [name, rulesOn(elements.get(name)).length]);
      // `id` also inherits the guard of each interface that its type leaves.
      const isOwn = ([name]) => !name.endsWith('.id');
      expect(guardsIn(after).filter(isOwn)).toEqual(guardsIn(before).filter(isOwn));
    }),
    { numRuns: 200, seed: 12 },
  );
});
