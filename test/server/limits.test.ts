import { getIntrospectionQuery } from 'graphql';
import { useServer } from '../support/server';
import { TRANSPORTS } from './support/transports';

const server = useServer();
const strict = useServer({
  env: { USHER_MAX_TOKENS: '60', USHER_MAX_DEPTH: '5', USHER_MAX_COST: '2012' },
});

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(' ');
const nested = (levels) => (levels === 0 ? 1 : [nested(levels - 1)]);
const doubling = (type, last) =>
  `${times(40, (i) => `fragment F${i} on ${type} { ...F${i + 1} ...F${i + 1} }`)} fragment F40 on ${type} { ${last} }`;
const ofTokens = (count) => `{ ${'__typename '.repeat(count - 2)} }`;
// 1,000 for the root field, 1,000 for the alias, 1 for `rooms`, and 1 for each item.
const page = (size, head = '') => `${head} { rooms(first: ${size}) { n: totalCount } }`;

describe.each(TRANSPORTS)('over %s', (_, send) => {
  let user, limited;
  beforeAll(async () => {
    user = await server.account();
    limited = strict.client();
  });
  const reasonOf = async (...request) => (await send(...request)).error?.reason;
  // A signed-out request that gets as far as its guard has passed the limits.
  const PASSED = 'NOT_SIGNED_IN';

  test('tokens are limited', async () => {
    const query = (extra) =>
      `query ${extra} { room(id: 1) { ${'id '.repeat(25)} ${'name '.repeat(24)} } }`;
    expect(await reasonOf(limited, query(''))).toBe(PASSED);
    expect(await reasonOf(limited, query('A'))).toBe('TOO_MANY_TOKENS');
    expect(await reasonOf(user, ofTokens(15_000))).toBe('QUERY_TOO_COSTLY');
    expect(await reasonOf(user, ofTokens(15_001))).toBe('TOO_MANY_TOKENS');
  });

  test('depth is limited, through fragments too', async () => {
    const query = (field) =>
      `{ room(id: 1) { ...P } } fragment P on Room { participants { edges { node { ${field} } } } }`;
    expect(await reasonOf(limited, query('role'))).toBe(PASSED);
    expect(await reasonOf(limited, query('user { id }'))).toBe('QUERY_TOO_DEEP');
    const deep = (levels) => `{ ${times(levels - 1, (i) => `f${i} {`)} id ${'}'.repeat(levels)}`;
    expect(await reasonOf(user, deep(15))).toBe('INVALID_QUERY');
    expect(await reasonOf(user, deep(16))).toBe('QUERY_TOO_DEEP');
  });

  test('cost counts aliases and page sizes', async () => {
    expect(await reasonOf(limited, page(11))).toBe(PASSED);
    expect((await send(limited, page(12))).errors[0].message).toMatch(
      'costs 2013; the limit is 2012',
    );
    const aliases = (count) => `{ ${times(count, (i) => `a${i}: __typename`)} }`;
    expect(await reasonOf(user, aliases(249))).toBeUndefined();
    expect(await reasonOf(user, aliases(250))).toBe('QUERY_TOO_COSTLY');
  });

  test.each([
    ['$n', '', { n: 11 }, PASSED],
    ['$n', '', { n: 12 }, 'QUERY_TOO_COSTLY'],
    ['$n', '= 12', {}, 'QUERY_TOO_COSTLY'],
    ['$n', '', { n: null }, 'QUERY_TOO_COSTLY'],
    ['$constructor', '', {}, 'QUERY_TOO_COSTLY'],
  ])(
    'a page size %s %s counts as it will run with %j',
    async (name, fallback, variables, reason) => {
      const query = page(name, `query (${name}: Int ${fallback})`);
      expect(await reasonOf(limited, query, variables)).toBe(reason);
    },
  );

  test.each([
    ['fragments that double', `{ ...F0 } ${doubling('Query', '__typename')}`, 'QUERY_TOO_COSTLY'],
    [
      'fragments that double and hold no field',
      `{ __schema { ...F0 } } ${doubling('__Schema', '...None')}`,
      'QUERY_TOO_COSTLY',
    ],
    [
      'fragments that all spread each other',
      `{ __schema { ...F0 } } ${times(20, (i) => `fragment F${i} on __Schema { ${times(20, (j) => `...F${j}`)} }`)}`,
      'INVALID_QUERY',
    ],
    [
      'aliases that repeat the schema',
      `{ __schema { ${times(12, (i) => `a${i}: types { name }`)} } }`,
      'QUERY_TOO_COSTLY',
    ],
    ['repeated fields', `{ viewer { ${'id '.repeat(1000)} } }`, 'QUERY_TOO_COSTLY'],
    [
      'repeated arguments',
      `{ viewer { ${'id(a: [1 2 3 4 5 6 7 8]) '.repeat(600)} } }`,
      'QUERY_TOO_COSTLY',
    ],
    ['thousands of nested fields', `${'{ a '.repeat(4900)}${'}'.repeat(4900)}`, 'QUERY_TOO_DEEP'],
    ['thousands of open brackets', `{ room(id: ${'['.repeat(14_900)}`, 'QUERY_TOO_DEEP'],
  ])('%s are refused', async (_, query, reason) => {
    expect(await reasonOf(user, query)).toBe(reason);
  });

  test('variables may nest twice as deep as a query', async () => {
    expect(await reasonOf(limited, '{ viewer { id } }', { a: nested(10) })).toBe(PASSED);
    expect(await reasonOf(limited, '{ viewer { id } }', { a: nested(11) })).toBe(
      'VARIABLES_TOO_DEEP',
    );
  });

  test('the fullest introspection query passes', async () => {
    const query = getIntrospectionQuery({
      descriptions: true,
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
      inputValueDeprecation: true,
      oneOf: true,
    });
    const { data, errors } = await send(user, query);
    expect([errors, data.__schema.queryType.name]).toEqual([undefined, 'Query']);
  });

  test('100 rooms of 100 participants pass', async () => {
    const query = `{ rooms(first: 100) { nodes { id name myRole myCapabilities inviteCode host { id username }
      participants(first: 100) { nodes { role isMuted joinedAt user { id username displayName } } } } } }`;
    expect((await send(user, query)).data).toEqual({ rooms: { nodes: [] } });
  });
});
