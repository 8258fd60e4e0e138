import { buildSchema, parse } from 'graphql';
import { Preparer } from '../../src/server/operations/preparer';
import { readSettings } from '../../src/server/settings';

const schema = buildSchema(`
  directive @defer(if: Boolean) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(initialCount: Int) on FIELD
  type Query { names: [String] }
`);

test.each([
  ['@defer', '{ ...Names @defer } fragment Names on Query { names }'],
  ['@stream', '{ names @stream(initialCount: 1) }'],
])('%s is refused although the schema declares it', (name, query) => {
  const preparer = new Preparer(schema, readSettings({}, {}), undefined);
  expect(preparer.prepare({ document: parse(query) })).toMatchObject([
    { message: expect.stringContaining(`does not support ${name}`) },
  ]);
});
