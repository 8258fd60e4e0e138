import { decodeJwt } from 'jose';
import { useServer } from '../../support/server';
import { giveRole, quietSubscription, refresh, VIEWER } from './support';

const server = useServer();
const replica = useServer(() => ({ env: { DATABASE_URL: server.databaseUrl } }));

const EMAIL = 'query ($id: ID!) { user(id: $id) { email } }';
const STALE = { code: 'UNAUTHENTICATED', reason: 'TOKEN_STALE' };

test('a promotion holds from the next request, and leaves subscriptions running', async () => {
  const [user, { id, email }] = await Promise.all([server.account(), server.account()]);
  const chat = await quietSubscription(server, user);
  expect((await user.send(EMAIL, { id })).error.code).toBe('FORBIDDEN');

  await giveRole(replica, user.id, 'ADMIN');

  expect(await user.data(EMAIL, { id })).toEqual({ user: { email } });
  await user.did('sendChatMessage', { roomId: chat.roomId, text: 'Still here' });
  expect(await chat.next()).toEqual({ data: { chatMessageSent: { text: 'Still here' } } });
});

test.each([
  ['ADMIN', 'USER'],
  ['SUPERADMIN', 'ADMIN'],
])('a demotion from %s to %s makes tokens stale on every replica', async (from, to) => {
  const user = await server.account(from);
  const chat = await quietSubscription(server, user);

  await giveRole(replica, user.id, to);

  expect(await user.send(VIEWER)).toMatchObject({ status: 401, error: STALE });
  expect(await user.mutate('updateProfile', {})).toMatchObject({ status: 401, error: STALE });
  expect(await chat.next()).toMatchObject({ ended: true, error: STALE });
  const { accessToken } = (await refresh(server, user.refreshToken)).data.refreshAccessToken;
  expect(decodeJwt(accessToken).role).toBe(to.toLowerCase());
  expect((await server.client(accessToken).data('{ viewer { role } }')).viewer.role).toBe(to);
});

test("the stored account decides, not the token's claims", async () => {
  const [user, { id }] = await Promise.all([server.account('ADMIN'), server.account()]);
  const { accessToken } = (await refresh(server, user.refreshToken)).data.refreshAccessToken;
  expect(decodeJwt(accessToken).capabilities).toContain('user:manage');

  await server.sql(`UPDATE users SET role = 'USER' WHERE id = $1`, [user.id]);

  expect((await server.client(accessToken).send(EMAIL, { id })).error.code).toBe('FORBIDDEN');
});
