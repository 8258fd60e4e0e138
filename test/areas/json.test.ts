import { graphql, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { Json } from '../../src/areas/application/json';

const echo = { type: Json, args: { value: { type: Json } }, resolve: (_, { value }) => value };
const schema = new GraphQLSchema({
  query: new GraphQLObjectType({ name: 'Query', fields: { echo } }),
});
const run = (source: string, variableValues?) => graphql({ schema, source, variableValues });
const send = (value) => run('query ($value: JSON) { echo(value: $value) }', { value });

test.each([[{ a: [1, 2.5, null, { b: true }] }], [[]], ['text'], [0], [false], [null]])(
  'the variable %j arrives as it was sent',
  async (value) => {
    expect(await send(value)).toEqual({ data: { echo: value } });
  },
);

test('a literal may hold variables, and an unset one is left out', async () => {
  const { data } = await run(
    'query ($set: JSON, $unset: JSON) { echo(value: { a: [1, "b", $unset], c: $set, d: $unset }) }',
    { set: { e: null } },
  );

  expect(JSON.stringify(data.echo)).toBe('{"a":[1,"b",null],"c":{"e":null}}');
});

test('the key __proto__ stays a key', async () => {
  const text = '{"__proto__":{"isAdmin":true}}';
  const { data } = await send(JSON.parse(text));

  expect([JSON.stringify(data.echo), data.echo.isAdmin]).toEqual([text, undefined]);
});

test('what jsonb could not store unchanged is refused, with its cause', async () => {
  const nested = (depth) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`);

  expect((await send({ 'a\0': 1 })).errors[0].message).toMatch('NUL');
  expect((await send(['\ud800'])).errors[0].message).toMatch('surrogate');
  expect((await run('{ echo(value: 1e999) }')).errors[0].message).toMatch('finite');
  expect((await send(nested(33))).errors[0].message).toMatch('32 levels');
  expect((await send(nested(32))).errors).toBeUndefined();
});
