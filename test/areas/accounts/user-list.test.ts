import { outcome } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';

const server = useServer();

const USERS = `query ($filter: UserFilter, $first: Int, $after: String) {
  users(filter: $filter, first: $first, after: $after) {
    totalCount nodes { username } pageInfo { hasNextPage endCursor }
  }
}`;
const PROFILES = {
  a_b: '100% sure',
  axb: "Conan O'Brien",
  Émile: 'Back\\slash "quoted"',
  banned: null,
  gone: 'Gone',
};

let admin;
const people = {};
beforeAll(async () => {
  admin = await server.account('ADMIN');
  await admin.did('updateProfile', { username: 'root' });
  for (const [username, displayName] of Object.entries(PROFILES)) {
    people[username] = await server.account();
    await people[username].did('updateProfile', { username, displayName });
  }
  await admin.did('banUser', { userId: people.banned.id });
  await people.gone.did('deleteAccount', { password: PASSWORD });
});

async function found(filter) {
  const { nodes, totalCount } = (await admin.data(USERS, { filter })).users;
  expect(totalCount).toBe(nodes.length);
  return nodes.map(({ username }) => username);
}

test.each([
  [{ search: '_' }, ['a_b']],
  [{ search: '%' }, ['a_b']],
  [{ search: "'" }, ['axb']],
  [{ search: '\\' }, ['Émile']],
  [{ search: '"' }, ['Émile']],
  [{ search: "' OR '1'='1" }, []],
  [{ search: ' éMI ' }, ['Émile']],
  [{ search: 'BRIEN' }, ['axb']],
  [{ search: '', email: ' ' }, ['banned', 'Émile', 'axb', 'a_b', 'root']],
  [{ email: '%' }, []],
  [{ role: 'ADMIN' }, ['root']],
  [{ status: 'BANNED' }, ['banned']],
  [{ status: 'DELETED' }, ['[deleted]']],
  [{ search: 'b', status: 'ACTIVE', role: 'USER' }, ['Émile', 'axb', 'a_b']],
])('the filter %j finds %j', async (filter, usernames) => {
  expect(await found(filter)).toEqual(usernames);
});

test('an address is found only by `email`, which needs what reading it needs', async () => {
  const { email } = people.axb;

  expect(await found({ search: email })).toEqual([]);
  expect(await found({ email: email.toUpperCase() })).toEqual(['axb']);
  await admin.data(`query Probe { users(filter: { email: "x" }) { totalCount } }`);
  const [{ data }] = await server.events(`data->>'operationName' = 'Probe'`);
  expect(data.decisions.map(({ capability }) => capability)).toContain('user:manage');
});

test('pages follow each other without a gap, though the accounts are of one age', async () => {
  await server.sql(`UPDATE users SET created_at = '2026-01-01'`);
  const seen = [];
  for (let after = null, more = true; more;) {
    const { nodes, pageInfo } = (await admin.data(USERS, { first: 2, after })).users;
    seen.push(...nodes.map(({ username }) => username));
    ({ endCursor: after, hasNextPage: more } = pageInfo);
  }
  expect(seen.toSorted()).toEqual(['a_b', 'axb', 'banned', 'root', 'Émile']);
});

test('a term that the database cannot hold is bad input', async () => {
  for (const filter of [{ search: 'a\0' }, { email: 'a'.repeat(255) }]) {
    expect(await outcome(admin.send(USERS, { filter }))).toBe('BAD_USER_INPUT/INVALID_INPUT');
  }
});
