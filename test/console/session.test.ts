import { operationOf, post } from '../../src/console/api/http';
import { Session } from '../../src/console/api/session';
import { readTokens } from '../../src/console/api/tokens';
import { RefreshAccessTokenDocument } from '../../src/console/generated';
import { useDemoServer } from './demo-server';

const server = useDemoServer();
const VIEWER = { query: '{ viewer { username } }' };
const AS_OBSERVER = { data: { viewer: { username: 'demo-observer' } } };

async function observerWith(changes) {
  const { tokens } = await server.signIn('demo-observer');
  return new Session(server.endpoint, { ...tokens, ...changes });
}

function spend({ refreshToken }) {
  return post(server.endpoint, operationOf(RefreshAccessTokenDocument, { refreshToken }));
}

test.each([
  ['is about to expire', { refreshAt: 0 }],
  ['is refused', { accessToken: 'no-longer-good' }],
])('requests whose token %s share one refresh, and all succeed', async (_case, changes) => {
  const session = await observerWith(changes);
  const before = session.tokens;

  const results = await Promise.all(Array.from({ length: 5 }, () => session.send(VIEWER)));

  expect(results).toEqual(Array(5).fill(AS_OBSERVER));
  expect(session.tokens.refreshToken).not.toBe(before.refreshToken);
  expect((await spend(session.tokens)).errors).toBeUndefined();
});

test('a short-lived token is refreshed before its expiry, which is rounded down', () => {
  const { refreshAt } = readTokens({ expiresIn: 5, user: {} });

  expect(refreshAt).toBeLessThan(Date.now() + 4000);
});

test('a refused refresh signs the tab out and says why', async () => {
  const session = await observerWith({ refreshAt: 0 });
  await spend(session.tokens);

  const { errors } = await session.send(VIEWER);

  expect(errors[0].extensions.code).toBe('UNAUTHENTICATED');
  expect(session.status).toEqual({ endedBecause: expect.stringContaining('token') });
});

test('signing out during a refresh stays signed out', async () => {
  const session = await observerWith({ refreshAt: 0 });

  await Promise.all([session.send(VIEWER), session.signOut()]);

  expect(session.tokens).toBeUndefined();
});

test.each([
  ['signing out', (session) => session.signOut()],
  ['switching account', (session) => session.signIn('demo-candidate', 'usher-demo')],
])('%s revokes the refresh token', async (_case, leave) => {
  const session = await server.signIn('demo-observer');
  const { tokens } = session;

  await leave(session);

  expect((await spend(tokens)).errors[0].extensions.code).toBe('UNAUTHENTICATED');
});

test('a wrong password leaves the current sign-in as it is', async () => {
  const session = await server.signIn('demo-observer');

  await expect(session.signIn('demo-candidate', 'not-the-password')).rejects.toThrow(/password/);
  expect(await session.send(VIEWER)).toEqual(AS_OBSERVER);
});

test("an authorization header replaces the tab's sign-in", async () => {
  const session = await server.signIn('demo-candidate');
  const { accessToken } = (await server.signIn('demo-observer')).tokens;

  expect(await session.send(VIEWER, { Authorization: `Bearer ${accessToken}` })).toEqual(
    AS_OBSERVER,
  );
});

test.each([
  ['banned', 'banUser(input: { userId: $id })', /banned/],
  ['deleted', 'deleteAccount(input: { password: "a long password" })', /deleted/],
])('a %s account is signed out and told why', async (username, closing, cause) => {
  const session = new Session(server.endpoint);
  await session.register({
    username,
    email: `${username}@example.com`,
    password: 'a long password',
  });
  const { data } = await session.send({ query: '{ viewer { id } }' });
  const closer = username === 'banned' ? await server.signIn('demo-admin') : session;
  await closer.send({
    query: `mutation { ${closing.replace('$id', `"${data.viewer.id}"`)} { __typename } }`,
  });

  await session.send(VIEWER);

  expect(session.status).toEqual({ endedBecause: expect.stringMatching(cause) });
});
