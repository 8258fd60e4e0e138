import { PASSWORD, useServer } from '../../support/server';
import { login, quietSubscription, refresh, TOKENS, VIEWER } from './support';

const server = useServer();

const change = (caller, newPassword, currentPassword = PASSWORD) =>
  caller.mutate('changePassword', { currentPassword, newPassword }, TOKENS);

test('passwords are stored as salted argon2id, and reach neither log nor audit trail', async () => {
  const [{ username }] = await Promise.all([server.account(), server.account()]);
  await login(server, username);

  const hashes = (await server.sql('SELECT hash FROM passwords')).map(({ hash }) => hash);

  for (const hash of hashes) expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
  expect(new Set(hashes).size).toBe(hashes.length);
  expect(JSON.stringify([server.logs, await server.events()])).not.toContain(PASSWORD);
});

test('a change ends every sign-in and subscription, and starts a new sign-in', async () => {
  const user = await server.account();
  const chat = await quietSubscription(server, user);

  const tokens = (await change(user, 'a new password')).data.changePassword;

  expect(await chat.next()).toMatchObject({ ended: true, error: { reason: 'TOKEN_STALE' } });
  expect((await user.send(VIEWER)).error.reason).toBe('TOKEN_STALE');
  expect((await refresh(server, user.refreshToken)).error.reason).toBe('REFRESH_TOKEN_INVALID');
  expect((await login(server, user.username)).error.reason).toBe('INVALID_CREDENTIALS');
  expect((await login(server, user.username, 'a new password')).errors).toBeUndefined();
  expect((await server.client(tokens.accessToken).data(VIEWER)).viewer.id).toBe(user.id);
  expect((await refresh(server, tokens.refreshToken)).errors).toBeUndefined();
});

test('a change that is refused changes nothing', async () => {
  const user = await server.account();

  const wrong = await change(user, 'a new password', 'a guess');
  const short = await change(user, 'short');

  expect(wrong.error).toMatchObject({ reason: 'WRONG_PASSWORD', field: 'currentPassword' });
  expect(short.error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'newPassword' });
  expect((await user.send(VIEWER)).status).toBe(200);
  expect((await login(server, user.username)).errors).toBeUndefined();
});

test.each([
  ['8 characters', '12345678', '12345678', '1234567'],
  ['256 emoji', '🔑'.repeat(256), '🔑'.repeat(256), `${'🔑'.repeat(255)}🔒`],
  ['spaces at its ends', ' spacious ', ' spacious ', 'spacious'],
  ['an accent in either form', 'caf\u00e9 noir', 'cafe\u0301 noir', 'cafe noir'],
])('a password may have %s', async (_, password, right, wrong) => {
  const user = await server.account();
  await change(user, password);

  expect((await login(server, user.username, right)).errors).toBeUndefined();
  expect((await login(server, user.username, wrong)).error.reason).toBe('INVALID_CREDENTIALS');
});
