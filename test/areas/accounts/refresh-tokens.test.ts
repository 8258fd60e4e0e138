import { createHash } from 'node:crypto';
import { useServer } from '../../support/server';
import { atOnce, login, refresh, tally, VIEWER } from './support';

const server = useServer();

const INVALID = { code: 'UNAUTHENTICATED', reason: 'REFRESH_TOKEN_INVALID' };
const rotate = async (token) => (await refresh(server, token)).data.refreshAccessToken;

test('a refresh gives a new pair that works', async () => {
  const user = await server.account();

  const second = await rotate(user.refreshToken);
  const third = await rotate(second.refreshToken);

  expect(new Set([user, second, third].map(({ refreshToken }) => refreshToken)).size).toBe(3);
  expect((await server.client(third.accessToken).data(VIEWER)).viewer.id).toBe(user.id);
});

test('reuse revokes the whole chain, on record, and leaves other sign-ins', async () => {
  const user = await server.account();
  const elsewhere = (await login(server, user.username)).data.login;
  const latest = await rotate((await rotate(user.refreshToken)).refreshToken);

  expect((await refresh(server, user.refreshToken)).error.reason).toBe('REFRESH_TOKEN_REUSED');

  expect((await refresh(server, latest.refreshToken)).error).toMatchObject(INVALID);
  expect((await refresh(server, elsewhere.refreshToken)).errors).toBeUndefined();
  expect(await server.events(`user_id = $1 AND type LIKE '%.rejected'`, [user.id])).toMatchObject([
    { type: 'user.refreshAccessToken.rejected', data: { reason: 'REFRESH_TOKEN_REUSED' } },
  ]);
});

test('of simultaneous refreshes one wins, and the others count as reuse', async () => {
  const user = await server.account();

  const answers = await atOnce(12, () => refresh(server, user.refreshToken));

  const { OK, REFRESH_TOKEN_REUSED, REFRESH_TOKEN_INVALID = 0 } = tally(answers);
  expect([OK, REFRESH_TOKEN_REUSED + REFRESH_TOKEN_INVALID]).toEqual([1, 11]);
  const won = answers.find(({ errors }) => !errors).data.refreshAccessToken;
  expect((await refresh(server, won.refreshToken)).error).toMatchObject(INVALID);
});

test('a refresh token is stored as its hash, and lives 7 days', async () => {
  const { id, refreshToken } = await server.account();

  const [row] = await server.sql('SELECT * FROM refresh_tokens WHERE user_id = $1', [id]);

  expect(row.hash).toBe(createHash('sha256').update(refreshToken).digest('hex'));
  expect(JSON.stringify([row, await server.events(), server.logs])).not.toContain(refreshToken);
  expect((row.expires_at - Date.now()) / 86_400_000).toBeCloseTo(7, 2);

  await server.sql(
    `UPDATE refresh_tokens SET expires_at = now() - interval '1 minute' WHERE user_id = $1`,
    [id],
  );
  expect((await refresh(server, refreshToken)).error).toMatchObject(INVALID);
});

test('logout ends one sign-in, by any of its tokens, and may be repeated', async () => {
  const user = await server.account();
  const elsewhere = (await login(server, user.username)).data.login;
  const latest = await rotate(user.refreshToken);
  const logout = () =>
    server.client().did('logout', { refreshToken: user.refreshToken }, 'success');

  expect([await logout(), await logout()]).toEqual([{ success: true }, { success: true }]);

  expect((await refresh(server, latest.refreshToken)).error).toMatchObject(INVALID);
  expect((await refresh(server, elsewhere.refreshToken)).errors).toBeUndefined();
});

test('a refresh that races a logout leaves no token behind', async () => {
  const { id, refreshToken } = await server.account();

  await Promise.all([
    refresh(server, refreshToken),
    server.client().did('logout', { refreshToken }),
  ]);

  expect(await server.sql('SELECT FROM refresh_tokens WHERE user_id = $1', [id])).toEqual([]);
});
