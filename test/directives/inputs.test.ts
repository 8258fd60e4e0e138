import { buildSchema } from 'graphql';
import { refusals, run } from './support/run';
import { ada, admin, ADMIN, authorize, MISSING, serve, STRANGER } from './support/world';

const sdl = `
  scalar JSON
  input Look { color: String tags: [String] }
  input Person {
    name: String
    badge: String ${ADMIN}
    tier: Int = 1 ${ADMIN}
    look: Look = { color: "red", tags: ["a"] } ${ADMIN}
    extra: JSON = [] ${ADMIN}
    friend: Person
    roomId: ID @roomCapability(capability: "code:edit")
  }
  type Query { ok: Int @public }
  type Mutation {
    rename(badge: String ${ADMIN}, toString: String ${ADMIN}, tier: Int = 1 ${ADMIN}, person: Person, people: [Person!]): Int @authenticated
    preset(person: Person = { badge: "gold" }): Int @authenticated
    move(roomId: ID @roomCapability): Int @public
  }`;

async function send(operation, variables?, user = ada) {
  const write = jest.fn(() => 1);
  const { ask } = serve(sdl, { Mutation: { rename: write, preset: write, move: write } });
  const [refusal] = Object.values(refusals(await ask(`mutation ${operation}`, user, variables)));
  expect(write).toHaveBeenCalledTimes(refusal ? 0 : 1);
  return refusal ?? 'written';
}

const withPerson = '($p: Person) { rename(person: $p) }';
const person = (fields) => ({ p: fields });

test.each([
  ['inline', '{ rename(badge: "gold") }', {}],
  ['as null', '{ rename(badge: null) }', {}],
  ['as a variable', '($b: String) { rename(badge: $b) }', { b: 'gold' }],
  ['as a null variable', '($b: String) { rename(badge: $b) }', { b: null }],
  ["as a variable's own default", '($b: String = "gold") { rename(badge: $b) }', {}],
  ['inline, though equal to the default', '{ rename(tier: 1) }', {}],
  ['as a variable equal to the default', '($t: Int) { rename(tier: $t) }', { t: 1 }],
  ['in an input', '{ rename(person: { badge: "gold" }) }', {}],
  ['in an input, equal to the default', '{ rename(person: { tier: 1 }) }', {}],
  ['deep in a recursive input', '{ rename(person: { friend: { friend: { badge: null } } }) }', {}],
  ['in a list of inputs', '{ rename(people: [{ name: "a" }, { tier: 1 }]) }', {}],
  ['in a single input that stands for a list', '{ rename(people: { tier: 1 }) }', {}],
  [
    'in a list in a variable',
    '($p: [Person!]) { rename(people: $p) }',
    { p: [person({}).p, person({ badge: 'x' }).p] },
  ],
  ['in a variable', withPerson, person({ tier: 2 })],
  ['in a variable, as null over a default', withPerson, person({ look: null })],
  [
    'in a variable, differing deep down',
    withPerson,
    person({ look: { color: 'red', tags: ['b'] } }),
  ],
  ['in a variable, as part of the default', withPerson, person({ look: { color: 'red' } })],
  ['in a variable, as {} over a default of []', withPerson, person({ extra: {} })],
])('a guarded value sent %s is denied, and nothing is written', async (_, operation, variables) => {
  expect(await send(operation, variables)).toBe(MISSING);
  expect(await send(operation, variables, admin)).toBe('written');
});

test.each([
  ['it is left out', '{ rename }', {}],
  ['its input is null', '{ rename(person: null, people: null) }', {}],
  ['its input leaves it out', '{ rename(person: { name: "a" }, people: [{}]) }', {}],
  ['its variable is unset', '($b: String, $t: Int) { rename(badge: $b, tier: $t) }', {}],
  ['its variable in an input is unset', '($t: Int) { rename(person: { tier: $t }) }', {}],
  ["it is in the schema's default", '{ preset }', {}],
  ['a variable leaves it out', withPerson, person({ name: 'a' })],
  [
    'a variable repeats the default',
    withPerson,
    person({ tier: 1, look: { tags: ['a'], color: 'red' } }),
  ],
])('the guard of a value does not apply when %s', async (_, operation, variables) => {
  expect(await send(operation, variables)).toBe('written');
});

test.each([
  ['{ move(roomId: "A") }', 'written'],
  ['{ move(roomId: "B") }', STRANGER],
  ['{ move(roomId: null) }', STRANGER],
  ['{ move }', 'written'],
  ['{ rename(people: [{ roomId: "A" }, { roomId: "A" }]) }', 'written'],
  ['{ rename(people: [{ roomId: "A" }, { roomId: "B" }]) }', STRANGER],
])('a scope guard on a roomId is about that value: %s is %s', async (operation, expected) => {
  expect(await send(operation)).toBe(expected);
});

test('a variable may be called "coerced", as graphql 17 calls all of them', async () => {
  const operation = '($coerced: JSON, $t: Int) { rename(tier: $t, person: { extra: $coerced }) }';
  expect(await send(operation, { t: 1 })).toBe(MISSING);
  expect(await send(operation)).toBe('written');
});

test.each([
  ['Date', (text) => new Date(Number(text)), 'passes'],
  ['URL', (text) => new URL(`https://example.com/${text}`), 'passes'],
  ['Set', (text) => new Set(text), 'passes'],
  ['ArrayBuffer', (text) => Uint8Array.of(text).buffer, MISSING],
])("in a variable, a scalar's %s is compared with its default", async (_, parse, whenEqual) => {
  const { authorizer } = authorize();
  const schema = buildSchema(`${authorizer.typeDefs} scalar Custom
    input By { at: Custom = "1" ${ADMIN} } type Query { f(by: By): Int @public }`);
  const guarded = authorizer.guard(schema);
  // Each schema parses a default for itself, so that the two are never the same object.
  for (const each of [schema, guarded]) {
    const { at } = each.getType('By').getFields();
    Object.assign(at, { default: undefined, defaultValue: parse('1') });
    Object.assign(at.type, { parseValue: parse, coerceInputValue: parse });
  }
  const ask = async (at) =>
    refusals(await run(guarded, 'query ($by: By) { f(by: $by) }', { user: ada }, { by: { at } }));
  expect((await ask('1')).f ?? 'passes').toBe(whenEqual);
  expect(await ask('2')).toEqual({ f: MISSING });
});

test("a guard on an interface's argument joins the implementation's own", async () => {
  const { ask } = serve(
    `interface I { x(raw: Int ${ADMIN}): Int }
     type T implements I @public { x(raw: Int @authenticated): Int }
     type Query { t: T @public }`,
    { Query: { t: () => ({}) } },
  );
  expect(refusals(await ask('{ t { a: x b: x(raw: 1) } }'))).toEqual({ 't.b': MISSING });
});

test('the ids of many guarded inputs are loaded in one batch', async () => {
  const { ask, batches } = serve(
    'type Query { move(to: [Target]): Int @public } input Target { roomId: ID @roomCapability }',
  );
  await ask('{ move(to: [{ roomId: "A" }, { roomId: "B" }, { roomId: "C" }]) }');
  expect(batches()).toEqual([['A', 'B', 'C']]);
});

test('a required input field has no default, so in a variable it always counts as sent', async () => {
  const { ask } = serve(
    `input Award { badge: String! ${ADMIN} }
     type Query { preview(award: Award): Int @authenticated }`,
    { Query: { preview: () => 1 } },
  );
  const query = 'query ($award: Award) { preview(award: $award) }';
  const variables = { award: { badge: 'gold' } };

  expect(refusals(await ask(query, ada, variables))).toEqual({ preview: MISSING });
  expect(await ask(query, admin, variables)).toEqual({ data: { preview: 1 } });
});
