import { useCli } from '../support/cli';
import { PASSWORD } from '../support/server';

// One story on the embedded database: the tests build on each other.
const cli = useCli();
const VIEWER = '{ viewer { username role } }';
let usher, root;

jest.setTimeout(60_000);

const user = (command, options) => cli.run(['user', ...command.split(' ')], options);

async function signIn(identifier, password) {
  const { accessToken } = await usher
    .client()
    .did('login', { identifier, password }, 'accessToken');
  return usher.client(accessToken);
}

test('the first admin is made before any server has run, with a generated password', async () => {
  const made = await user('create --email Root@example.com --username root --role admin --json');
  expect(made).toMatchObject({ code: 0, stderr: '' });
  const { password, ...account } = JSON.parse(made.stdout);
  expect(account).toMatchObject({ email: 'root@example.com', username: 'root', role: 'ADMIN' });

  usher = await cli.serve();
  root = await signIn('root', password);

  expect(await root.data(VIEWER)).toEqual({ viewer: { username: 'root', role: 'ADMIN' } });
});

test('beside a running server, an account is made with a password from standard input', async () => {
  const made = await user('create --email ada@example.com --username ada --password-stdin', {
    stdin: `${PASSWORD}\n`,
  });

  expect(made).toEqual({ code: 0, stdout: 'Created ada as USER.\n', stderr: '' });
  const ada = await signIn('ada', PASSWORD);
  expect(await ada.data(VIEWER)).toEqual({ viewer: { username: 'ada', role: 'USER' } });
});

test("a role that is set holds from the running server's next request", async () => {
  const changed = await user('set-role ROOT@example.com superadmin');

  expect(changed).toEqual({ code: 0, stdout: 'root is now SUPERADMIN.\n', stderr: '' });
  expect((await root.data(VIEWER)).viewer.role).toBe('SUPERADMIN');
});

test('a reset link works without a mail server', async () => {
  const env = { USHER_PUBLIC_URL: 'https://usher.example.com' };
  const printed = await user('reset-link ada', { env });
  const asJson = await user('reset-link ada@example.com --json', { env });

  const link = /https:\/\/usher\.example\.com\/#\/reset-password\?token=([\w-]{43})/;
  expect(printed).toEqual({ code: 0, stdout: expect.stringMatching(link), stderr: '' });
  expect(JSON.parse(asJson.stdout)).toEqual({
    url: expect.stringMatching(link),
    expiresAt: expect.stringMatching(/^\d{4}-.*Z$/),
  });
  const [, token] = link.exec(printed.stdout);
  await usher.client().did('resetPassword', { token, newPassword: 'a new password' });
  const ada = await signIn('ada', 'a new password');
  expect((await ada.data(VIEWER)).viewer.username).toBe('ada');
});

test.each([
  ['reset-link ada', /^Password reset is not set up .* USHER_PUBLIC_URL.\n$/],
  ['create --email other@example.com --username ADA', /^This username is taken.\n$/],
  ['set-role nobody admin', /^No account has .* "nobody".\n$/],
  ['set-role ada king', /^error: .*Expected .*USER.*ADMIN.*SUPERADMIN.*\n$/],
])('usher user %s fails with one line', async (command, line) => {
  expect(await user(command)).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(line) });
});

test('accounts and their tokens survive a restart', async () => {
  expect(await usher.stop()).toMatchObject({ code: 0 });

  usher = await cli.serve();

  expect(await usher.client(root.token).data(VIEWER)).toEqual({
    viewer: { username: 'root', role: 'SUPERADMIN' },
  });
});
