import {
  buildClientSchema,
  getIntrospectionQuery,
  getOperationAST,
  getVariableValues,
  parse,
  validate,
} from 'graphql';
import { dataOf, post } from '../../src/console/api/http';
import { EXAMPLES, fillRoomId } from '../../src/console/explorer/examples';
import { useDemoServer } from './demo-server';

const server = useDemoServer();
let schema;

beforeAll(async () => {
  schema = buildClientSchema(
    dataOf(await post(server.endpoint, { query: getIntrospectionQuery() })),
  );
});

test.each(EXAMPLES)('the example $name and its variables fit the schema', (example) => {
  const document = parse(example.query);
  const { name, variableDefinitions } = getOperationAST(document);

  expect(validate(schema, document)).toEqual([]);
  expect(name.value).toBe(example.name);
  expect(getVariableValues(schema, variableDefinitions, example.variables ?? {})).toEqual({
    coerced: example.variables ?? {},
  });
});

test('a blank room id is filled in, and the rest of the text is kept', () => {
  expect(fillRoomId('{ "text": "", "roomId" : "" } // mine', 'a1')).toBe(
    '{ "text": "", "roomId" : "a1" } // mine',
  );
});

test('a room id that the user has typed is left alone', () => {
  expect(fillRoomId('{ "roomId": "b2" }', 'a1')).toBe('{ "roomId": "b2" }');
});
