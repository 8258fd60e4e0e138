import { execute } from '@graphql-tools/executor';
import { parse } from 'graphql';
import { refusals, unexpected } from './support/run';
import { ada, serve, STRANGER } from './support/world';

const [A, B] = [{ id: 'A' }, { id: 'B' }];

const listing = (type, rooms) =>
  serve(`type Query { rooms: ${type} @public } type Room @roomCapability { id: ID }`, {
    Query: { rooms },
  });
const list = (type, rooms) => listing(type, rooms).ask('{ rooms { id } }');

test.each([
  ['an array', () => [A, B, null]],
  ['a promise of an array', async () => [A, B, null]],
  ['an array of promises', () => [A, B, null].map(async (room) => room)],
  ['a Set', () => new Set([A, B, null])],
])('in %s, only the denied object is null with an error', async (_, rooms) => {
  const result = await list('[Room]', rooms);
  expect(result.data.rooms).toEqual([A, null, null]);
  expect(refusals(result)).toEqual({ 'rooms.1': STRANGER });
});

test('a denial in a nested list has its whole path', async () => {
  const result = await list('[[Room]!]!', () => [[A], [A, B]]);
  expect(result.data.rooms).toEqual([[A], [A, null]]);
  expect(refusals(result)).toEqual({ 'rooms.1.1': STRANGER });
});

test('a streamed list is screened too, on an executor that takes one', async () => {
  const { schema } = listing('[Room]', async function* () {
    yield* [A, B];
  });
  const result = await execute({
    schema,
    document: parse('{ rooms { id } }'),
    contextValue: { user: ada },
  });
  expect(result.data.rooms).toEqual([A, null]);
  expect(refusals(result)).toEqual({ 'rooms.1': STRANGER });
});

test("one item's fault leaves the rest of the list", async () => {
  const throwing = (fault) => ({
    get id() {
      throw fault;
    },
  });
  const result = await list('[Room]', () => [
    new Error('returned'),
    Promise.reject(new Error('rejected')),
    throwing(new Error('thrown')),
    throwing('text'),
    A,
  ]);
  expect(result.data.rooms).toEqual([null, null, null, null, A]);
  expect(refusals(result)).toEqual({
    'rooms.0': unexpected('returned'),
    'rooms.1': unexpected('rejected'),
    'rooms.2': unexpected('thrown'),
    'rooms.3': unexpected('text'),
  });
});

test('no rejection is left for an executor to drop after a denied non-null item', async () => {
  const { schema } = listing('[Room!]', () => [Promise.reject(new Error('late'))]);
  const { resolve } = schema.getQueryType().getFields().rooms;
  const [item] = resolve(undefined, {}, { user: ada }, { variableValues: {} });
  await expect(item).resolves.toEqual(new Error('late'));
});

test('an object in the place of a list does not get through', async () => {
  const result = await list('[Room]', () => B);
  expect(result.data.rooms).toBeNull();
  expect(refusals(result).rooms).toContain('Expected Iterable');
});

test.each([
  ['type', 'type Room @roomCapability { id: ID!, name: String! }'],
  ['field', 'type Room @public { id: ID! @roomCapability, name: String! }'],
])("a non-null item that its %s's guard denies leaves no rejection unhandled", async (_, room) => {
  let fail;
  const failure = new Promise((_, reject) => (fail = reject));
  const { ask } = serve(`type Query { rooms: [Room!] @public } ${room}`, {
    Query: { rooms: () => [A, B] },
    Room: { name: () => failure },
  });

  const result = await ask('{ rooms { id name } }');
  // Jest fails the running test on a rejection that nobody handles.
  fail(new Error('Too late.'));
  await new Promise((resolve) => setTimeout(resolve, 10));

  expect(result.data.rooms).toBeNull();
});
