import { randomUUID } from 'node:crypto';
import { DEFAULT_CONFIG } from '../../../src/server/config';
import { useCli } from '../../support/cli';
import { TestIssuer } from '../../support/issuer';
import { newRoom, outcome } from '../../support/rooms';
import { eventually, useServer } from '../../support/server';
import { login, quietSubscription, refresh, VIEWER } from './support';

const issuer = new TestIssuer();
beforeAll(() => issuer.start());
afterAll(() => issuer.stop());
const cli = useCli();
const server = useServer(() => ({ config: { ...DEFAULT_CONFIG, issuers: [issuer.config] } }));

const BANNED = { code: 'UNAUTHENTICATED', reason: 'ACCOUNT_BANNED' };
const STANDING = 'user { status banReason }';

let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));

test('a ban refuses the next request, sign-in and refresh, and ends a quiet subscription', async () => {
  const user = await server.account();
  const chat = await quietSubscription(server, user);

  const { user: banned } = await admin.did(
    'banUser',
    { userId: user.id, reason: 'Spam' },
    STANDING,
  );

  expect(banned).toEqual({ status: 'BANNED', banReason: 'Spam' });
  expect(await chat.next()).toMatchObject({ ended: true, error: BANNED });
  expect(await user.send(VIEWER)).toMatchObject({ status: 401, error: BANNED });
  expect(await user.mutate('updateProfile', {})).toMatchObject({ status: 401, error: BANNED });
  expect((await login(server, user.email)).error).toMatchObject(BANNED);
  expect((await refresh(server, user.refreshToken)).error.reason).toBe('REFRESH_TOKEN_INVALID');
});

test('a ban holds at once on a second server process', async () => {
  const replica = await cli.serve([], { env: { DATABASE_URL: server.databaseUrl } });
  const user = await server.account();
  const there = replica.client(user.token);
  const { roomId } = await newRoom(user);
  const chat = there.stream(`subscription { chatMessageSent(roomId: "${roomId}") { text } }`);
  await eventually(async () => {
    expect(
      await server.events(`type = 'room.subscribe.approved' AND user_id = $1`, [user.id]),
    ).toHaveLength(1);
  });

  await admin.did('banUser', { userId: user.id });

  expect(await there.send(VIEWER)).toMatchObject({ status: 401, error: BANNED });
  expect(await chat.next()).toMatchObject({ ended: true, error: BANNED });
  await there.close();
  await replica.stop();
}, 120_000);

test("a ban refuses an outside issuer's tokens, old and new", async () => {
  const sub = randomUUID();
  const outsider = server.client(await issuer.token({ sub }));
  const { viewer } = await outsider.data(VIEWER);
  const chat = await quietSubscription(server, outsider);

  await admin.did('banUser', { userId: viewer.id });

  expect(await chat.next()).toMatchObject({ ended: true, error: BANNED });
  expect((await outsider.send(VIEWER)).error).toMatchObject(BANNED);
  expect((await server.client(await issuer.token({ sub })).send(VIEWER)).error).toMatchObject(
    BANNED,
  );
});

test('only the right password learns of a ban, and the names stay taken', async () => {
  const { id, email, username } = await server.account();
  await admin.did('banUser', { userId: id });

  expect((await login(server, email, 'a wrong guess')).error.reason).toBe('INVALID_CREDENTIALS');
  const again = { email, username: `${username}-2`, password: 'a long password' };
  expect(await outcome(server.client().mutate('register', again))).toBe('CONFLICT/EMAIL_TAKEN');
});

test('after an unban the account signs in again, and its old tokens stay dead', async () => {
  const user = await server.account();
  await admin.did('banUser', { userId: user.id, reason: 'First' });
  expect((await admin.did('banUser', { userId: user.id }, STANDING)).user.banReason).toBe('First');

  const { user: lifted } = await admin.did('unbanUser', { userId: user.id }, STANDING);

  expect(lifted).toEqual({ status: 'ACTIVE', banReason: null });
  expect((await user.send(VIEWER)).error.reason).toBe('TOKEN_STALE');
  expect((await refresh(server, user.refreshToken)).error.reason).toBe('REFRESH_TOKEN_INVALID');
  const { accessToken } = (await login(server, user.email)).data.login;
  expect(await server.client(accessToken).data(VIEWER)).toEqual({ viewer: { id: user.id } });
});

test('no refresh token outruns a ban', async () => {
  const user = await server.account();

  await Promise.all([
    refresh(server, user.refreshToken),
    login(server, user.email),
    admin.did('banUser', { userId: user.id }),
  ]);

  expect(await server.sql('SELECT FROM refresh_tokens WHERE user_id = $1', [user.id])).toEqual([]);
});

test('other users see neither a ban nor its reason', async () => {
  const [user, other] = await Promise.all([server.account(), server.account()]);
  await admin.did('banUser', { userId: user.id, reason: 'Spam' });

  const { data, errors } = await other.send(
    `{ user(id: "${user.id}") { isDeleted status banReason } }`,
  );

  expect(data.user).toEqual({ isDeleted: false, status: null, banReason: null });
  expect(errors.map(({ extensions }) => extensions.capability)).toEqual(['user:list', 'user:ban']);
});
