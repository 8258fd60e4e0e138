import { buildSchema } from 'graphql';
import { createAuthorizer } from '../../src';
import { ada, authorize, policy } from './support/world';

const actor = () => null;

test.each([
  [undefined, 'Expected the options to be an object, but got undefined.'],
  [{ actor }, 'Expected "policy" to be an object, but got undefined.'],
  [{ actor, policy: null }, 'Expected "policy" to be an object, but got null.'],
  [{ actor, policy: [] }, 'Expected "policy" to be an object, but got a list of 0.'],
  [{ policy }, 'Expected "actor" to be a function, but got undefined.'],
  [
    { policy, actor, memberships: actor },
    'Expected "memberships" to be an object, but got a function.',
  ],
  [{ policy, actor, membership: {} }, 'Unknown option: "membership". Did you mean "memberships"?'],
  [
    { policy, actor, memberships: { rooms: actor } },
    'Unknown scope in "memberships": "rooms". Did you mean "room"?',
  ],
  [
    { policy, actor, defaults: { xyz: actor } },
    'Unknown scope in "defaults": "xyz". Expected one of: room, tenant.',
  ],
  [
    { policy, actor, locators: { board: {} } },
    'Expected "locators.board" to be a function, but got an object.',
  ],
  [
    { policy, actor, directives: { require: 'needs' } },
    'Expected each key of "directives" to be "requires", ',
  ],
  [
    { policy, actor, directives: { requires: '@needs' } },
    'to be a GraphQL name that no other directive has, but got "@needs".',
  ],
  [
    { policy, actor, directives: { requires: 1 } },
    'Expected "directives.requires" to be a GraphQL name',
  ],
  [{ policy, actor, directives: { public: 'owner' } }, 'no other directive has, but got "owner".'],
])('createAuthorizer says what it expected and what came (%#)', (options, message) => {
  expect(() => createAuthorizer(options)).toThrow(TypeError);
  expect(() => createAuthorizer(options)).toThrow(message);
});

test('guard takes a schema, not its SDL', () => {
  expect(() => authorize().authorizer.guard('type Query')).toThrow(
    'Expected a GraphQLSchema, but got "type Query".',
  );
});

describe('with two copies of graphql', () => {
  let other;
  beforeAll(() => jest.isolateModules(() => void (other = jest.requireActual('graphql'))));
  const ADVICE = /made by another copy of "graphql".*"npm ls graphql".*"npm dedupe"/;

  test.each(['guard', 'check'])('%s says so, and what to do', (method) => {
    const schema = other.buildSchema('type Query { a: Int }');
    expect(() => authorize().authorizer[method](schema)).toThrow(ADVICE);
  });

  test('a single type from the other copy is named', () => {
    const schema = buildSchema('type Query { a: Int }');
    // As graphql-js lets it in when NODE_ENV is "production".
    schema.getTypeMap().Room = other.buildSchema('type Room { id: ID }').getType('Room');
    expect(() => authorize().authorizer.guard(schema)).toThrow('The type Room was made by another');
  });

  test('so is a list from the other copy, which graphql 17 files under no name', () => {
    const schema = buildSchema('type Query { a: Int }');
    schema.getTypeMap().undefined = new other.GraphQLList(other.GraphQLInt);
    expect(() => authorize().authorizer.guard(schema)).toThrow(
      'The type [Int] was made by another',
    );
  });
});

test.each([
  [undefined, {}, {}, 'Expected the capability to be a string, but got undefined.'],
  ['code:view', 'A', {}, 'Expected the target to be an object, but got "A".'],
  [
    'code:view',
    { scope: 'room', ids: 'A' },
    {},
    'Unknown key of the target: "ids". Did you mean "id"?',
  ],
  [
    'code:view',
    { scope: 'rom', id: 'A' },
    {},
    'to be "platform", "room", or "tenant", but got "rom".',
  ],
  ['code:view', { id: 'A' }, {}, 'Expected a "scope" beside the "id", but got none.'],
  ['code:view', { scope: 'room' }, {}, 'Expected the "id" of a room, but got none.'],
  [
    'code:view',
    { scope: 'room', via: 'note' },
    { locators: { note: actor } },
    'Expected the "id" of a note',
  ],
  ['code:view', { scope: 'room', id: 'n', via: 'note' }, {}, 'Unknown locator: "note".'],
  [
    'code:view',
    { scope: 'room', id: 'A' },
    { memberships: undefined },
    'Expected "memberships.room" to be a function',
  ],
])(
  'can(%s, %j) says what it expected and what came',
  async (capability, target, options, message) => {
    const answer = authorize(options).authorizer.can({ user: ada }, capability, target);
    await expect(answer).rejects.toThrow(TypeError);
    await expect(answer).rejects.toThrow(message);
  },
);
