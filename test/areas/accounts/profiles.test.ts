import { randomUUID } from 'node:crypto';
import { useServer } from '../../support/server';
import { login } from './support';

const server = useServer();

const USER = 'query ($id: ID!) { user(id: $id) { username email role } }';
const edit = (caller, input) =>
  caller.mutate('updateProfile', input, 'viewer { username displayName bio }');

test('an email address and a role show to their owner and to an admin only', async () => {
  const [owner, other, admin] = await Promise.all(
    ['USER', 'USER', 'ADMIN'].map((role) => server.account(role)),
  );
  const { id, username, email } = owner;

  for (const caller of [owner, admin]) {
    expect(await caller.data(USER, { id: id.toUpperCase() })).toEqual({
      user: { username, email, role: 'USER' },
    });
  }
  expect(await other.send(USER, { id })).toMatchObject({
    status: 200,
    data: { user: { username, email: null, role: null } },
    error: { code: 'FORBIDDEN' },
  });
  expect(await server.client().send(USER, { id })).toMatchObject({ status: 401, data: undefined });
});

test("the verdict on one email address is not reused for another's, in either order", async () => {
  const [me, other] = await Promise.all([server.account(), server.account()]);
  const fields = [
    `mine: user(id: "${me.id}") { email }`,
    `theirs: user(id: "${other.id}") { id: username email }`,
  ];

  for (const order of [fields, fields.toReversed()]) {
    const { data } = await me.send(`{ ${order.join(' ')} }`);
    expect(data).toMatchObject({ mine: { email: me.email }, theirs: { email: null } });
  }
});

test('an unknown or malformed id finds nobody', async () => {
  const user = await server.account();

  for (const id of [randomUUID(), '', 'nonsense', '\0']) {
    expect(await user.data(USER, { id })).toEqual({ user: null });
  }
});

test('an edit keeps what it leaves out, and null removes', async () => {
  const user = await server.account();
  const bio = "  <b>Hi</b>\n'); DROP TABLE users; -- 🙂";

  await edit(user, { displayName: ' Ada L. ', bio });
  await edit(user, {});
  expect((await user.data('{ viewer { displayName bio } }')).viewer).toEqual({
    displayName: 'Ada L.',
    bio,
  });

  const { data } = await edit(user, { displayName: null });
  expect(data.updateProfile.viewer).toEqual({ username: user.username, displayName: null, bio });
});

test('after a rename, only the new name signs in', async () => {
  const user = await server.account();

  await edit(user, { username: 'Grace' });

  expect((await login(server, 'grace')).errors).toBeUndefined();
  expect((await login(server, user.username)).error.reason).toBe('INVALID_CREDENTIALS');
});

test('an edit with one bad field stores none', async () => {
  const [user, other] = await Promise.all([server.account(), server.account()]);

  for (const [input, code] of [
    [{ username: other.username.toUpperCase() }, 'CONFLICT'],
    [{ username: null }, 'BAD_USER_INPUT'],
    [{ bio: 'a'.repeat(1001) }, 'BAD_USER_INPUT'],
    [{ bio: 'a\0' }, 'BAD_USER_INPUT'],
  ]) {
    const { error } = await edit(user, { displayName: 'Changed', ...input });
    expect(error).toMatchObject({ code, field: Object.keys(input)[0] });
  }
  expect((await user.data('{ viewer { displayName } }')).viewer.displayName).toBeNull();
});
