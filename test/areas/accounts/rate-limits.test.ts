import { PASSWORD, useServer } from '../../support/server';
import { atOnce, login, tally } from './support';

const env = { USHER_RATE_LIMITS: 'on' };
const server = useServer({ env });
const replica = useServer(() => ({ env: { ...env, DATABASE_URL: server.databaseUrl } }));

beforeEach(() => server.sql('DELETE FROM rate_limits'));

const either = (index) => (index % 2 ? server : replica);

test('after ten wrong passwords even the right one gets 429, until the window ends', async () => {
  const [{ username }, other] = await Promise.all([server.account(), server.account()]);
  await atOnce(10, () => login(server, username, 'a guess'));

  const { status, headers, data, error } = await login(replica, ` ${username.toUpperCase()}`);

  expect({ status, data, code: error.code }).toEqual({ status: 429, code: 'RATE_LIMITED' });
  expect(headers.get('retry-after')).toBe(String(error.retryAfter));
  expect(error.retryAfter).toBeGreaterThan(800);
  expect(error.retryAfter).toBeLessThanOrEqual(900);
  expect((await login(server, other.username)).errors).toBeUndefined();

  await server.sql('UPDATE rate_limits SET expire = expire - 900000');
  expect((await login(server, username)).errors).toBeUndefined();
});

test('a burst across two servers gets ten guesses', async () => {
  const answers = await atOnce(40, (index) => login(either(index), 'nobody', 'a guess'));

  expect(tally(answers)).toEqual({ INVALID_CREDENTIALS: 10, TOO_MANY_ATTEMPTS: 30 });
});

test('aliases in one request count one by one', async () => {
  const field = 'login(input: { identifier: "nobody", password: "a guess" }) { accessToken }';
  const fields = Array.from({ length: 12 }, (_, index) => `try${index}: ${field}`);

  const { errors } = await server.client().send(`mutation { ${fields.join(' ')} }`);

  expect(tally(errors.map(({ extensions }) => ({ error: extensions })))).toEqual({
    INVALID_CREDENTIALS: 10,
    TOO_MANY_ATTEMPTS: 2,
  });
});

test('a burst of right passwords is let in, and uses up nothing', async () => {
  const { username } = await server.account();

  expect(tally(await atOnce(24, (index) => login(either(index), username)))).toEqual({ OK: 24 });

  const guesses = await atOnce(11, () => login(server, username, 'a guess'));
  expect(tally(guesses)).toEqual({ INVALID_CREDENTIALS: 10, TOO_MANY_ATTEMPTS: 1 });
});

test('an address gets 100 guesses over all accounts, and a refusal counts against none', async () => {
  const { username } = await server.account();
  await atOnce(100, (index) => login(server, `nobody-${index}`, 'a guess'));

  expect(tally(await atOnce(10, () => login(server, username)))).toEqual({ TOO_MANY_ATTEMPTS: 10 });

  await server.sql(`DELETE FROM rate_limits WHERE key LIKE 'sign-in address:%'`);
  expect((await login(server, username)).errors).toBeUndefined();
});

test('guesses at the current password are limited, and a rename gives no more', async () => {
  const user = await server.account();
  const change = (currentPassword) =>
    user.mutate('changePassword', { currentPassword, newPassword: 'a new password' });
  expect(tally(await atOnce(10, () => change('a guess')))).toEqual({ WRONG_PASSWORD: 10 });

  await user.did('updateProfile', { username: 'renamed' });

  expect((await change(PASSWORD)).status).toBe(429);
});

test('an address may register 1,000 accounts an hour', async () => {
  await server.account();
  await server.sql(`UPDATE rate_limits SET points = 999 WHERE key LIKE 'register:%'`);
  const register = (username) =>
    server
      .client()
      .mutate('register', { username, email: `${username}@example.com`, password: PASSWORD });

  expect([(await register('last')).status, (await register('late')).status]).toEqual([200, 429]);
});
