import { PASSWORD, useServer } from '../../support/server';
import { atOnce, login, refresh, tally } from './support';

const server = useServer();

const register = (input) =>
  server.client().mutate('register', {
    email: 'new@example.com',
    username: 'new',
    password: PASSWORD,
    ...input,
  });

test('a name that is taken, in any case, is a conflict that names its field', async () => {
  const { email, username } = await server.account();

  expect((await register({ email: email.toUpperCase() })).error).toMatchObject({
    code: 'CONFLICT',
    reason: 'EMAIL_TAKEN',
    field: 'email',
  });
  expect((await register({ username: username.toUpperCase() })).error).toMatchObject({
    code: 'CONFLICT',
    reason: 'USERNAME_TAKEN',
    field: 'username',
  });
});

test('of simultaneous registrations for one name, one wins', async () => {
  const answers = await atOnce(8, (n) => register({ email: `${n}@example.com`, username: 'one' }));

  expect(tally(answers)).toEqual({ OK: 1, USERNAME_TAKEN: 7 });
});

test('a registration cannot ask for a role', async () => {
  expect((await register({ role: 'ADMIN' })).status).toBe(400);
});

test.each([
  ['email', 'is blank', ' ', 'must not be empty'],
  ['email', 'has no @', 'example.com', 'must be an email address'],
  ['email', 'has no domain', 'ada@.', 'must be an email address'],
  ['email', 'has an empty label', 'ada@example..com', 'must be an email address'],
  ['email', 'is too long', `${'a'.repeat(243)}@example.com`, 'at most 254'],
  ['email', 'grows too long when folded', `${'㌖'.repeat(200)}@example.com`, 'at most 254'],
  ['email', 'has a NUL', 'a\0@example.com', 'NUL'],
  ['email', 'has a line break', 'a\nb@example.com', 'line breaks'],
  ['email', 'hides a character', 'ada\u200b@example.com', 'invisible'],
  ['username', 'is empty', '', 'must not be empty'],
  ['username', 'has an @', 'a@b', 'only letters'],
  ['username', 'is too long', 'a'.repeat(65), 'at most 64'],
  ['username', 'has a NUL', 'a\0', 'NUL'],
  ['username', 'has half a surrogate pair', 'a\ud800', 'surrogate'],
  ['username', 'hides a character', 'admin\ufe0f', 'invisible'],
  ['username', 'is an invisible letter', '\u3164', 'invisible'],
  ['password', 'is too short', '🔑'.repeat(7), 'at least 8'],
  ['password', 'is too long', 'a'.repeat(257), 'at most 256'],
  ['password', 'has a NUL', 'password\0', 'NUL'],
])('a registration whose %s %s is refused', async (field, _, value, cause) => {
  const before = await server.sql('SELECT count(*) FROM users');

  const { error, errors } = await register({ [field]: value });

  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
  expect(errors[0].message).toContain(cause);
  expect(await server.sql('SELECT count(*) FROM users')).toEqual(before);
});

test('an empty, huge or NUL string is bad input wherever a credential goes', async () => {
  for (const value of ['', 'a'.repeat(100_000), 'a\0b']) {
    const answers = await Promise.all([
      login(server, value),
      login(server, 'ada', value),
      refresh(server, value),
      server.client().mutate('logout', { refreshToken: value }),
    ]);
    expect(tally(answers)).toEqual({ INVALID_INPUT: 4 });
  }
});
