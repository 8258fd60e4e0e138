import { buildASTSchema, execute, parse } from 'graphql';
import { refusals, run } from './support/run';
import { ada, ADMIN, authorize, MISSING, serve, SIGNED_OUT } from './support/world';

/** A document as a build step may ship it: without locations and empty argument lists. */
const compact = (source) =>
  JSON.parse(JSON.stringify(parse(source, { noLocation: true })), (key, value) =>
    key === 'arguments' && value.length === 0 ? undefined : value,
  );

test('guards hold in a compacted schema and operation', async () => {
  const { guard, typeDefs } = authorize().authorizer;
  const sdl = `${typeDefs} type Query { a(raw: Int ${ADMIN}): Int @authenticated }`;
  const schema = guard(buildASTSchema(compact(sdl)));
  const operation = compact('{ a b: a(raw: 1) }');
  expect(refusals(await run(schema, operation, { user: ada }))).toEqual({ b: MISSING });
  expect(refusals(await run(schema, operation, {}))).toEqual({ a: SIGNED_OUT, b: SIGNED_OUT });
});

test('guards hold on a server that skips validation', async () => {
  const { schema } = serve(`type Query { t: T @public } type T { a: Int ${ADMIN} }`, {
    Query: { t: () => ({ a: 1 }) },
  });
  const document = parse('{ t { ...Unknown a } }');
  const result = await execute({ schema, document, contextValue: { user: ada } });
  expect(refusals(result)).toEqual({ 't.a': MISSING });
});
