import { randomUUID } from 'node:crypto';
import { outcome } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';
import { inStep, VIEWER } from './support';

const server = useServer();

const ACTIONS = [
  ['changeUserRole', { role: 'USER' }],
  ['banUser', {}],
  ['unbanUser', {}],
] as const;

let user, admin, superadmin, deleted;
beforeAll(async () => {
  [user, admin, superadmin, deleted] = await Promise.all(
    ['USER', 'ADMIN', 'SUPERADMIN', 'USER'].map((role) => server.account(role)),
  );
  await deleted.did('deleteAccount', { password: PASSWORD });
});

describe.each(ACTIONS)('%s', (action, input) => {
  const attempt = (caller, userId) => outcome(caller.mutate(action, { ...input, userId }));

  test('is refused to a USER', async () => {
    expect(await attempt(user, admin.id)).toBe('FORBIDDEN/MISSING_CAPABILITY');
  });

  test("is refused on the caller's own account, in either case of its id", async () => {
    expect(await attempt(admin, admin.id)).toBe('FORBIDDEN/OWN_ACCOUNT');
    expect(await attempt(superadmin, superadmin.id.toUpperCase())).toBe('FORBIDDEN/OWN_ACCOUNT');
  });

  test('is refused on a higher role, and on record as rejected', async () => {
    expect(await attempt(admin, superadmin.id)).toBe('FORBIDDEN/HIGHER_ROLE');
    const refusals = await server.events('type = $1 AND user_id = $2 AND subject_id = $3', [
      `user.${action}.rejected`,
      admin.id,
      superadmin.id,
    ]);
    expect(refusals).toHaveLength(1);
  });

  test('works on an equal role', async () => {
    expect(await attempt(admin, (await server.account('ADMIN')).id)).toBe('ok');
  });

  test('finds no account behind an unknown, malformed or deleted id', async () => {
    for (const id of [randomUUID(), "' OR true --", deleted.id]) {
      expect(await attempt(admin, id)).toBe('NOT_FOUND/USER_NOT_FOUND');
    }
  });
});

test('a promotion holds from the next request, and a demotion makes tokens stale', async () => {
  const target = await server.account();
  const change = (role) =>
    admin.did('changeUserRole', { userId: target.id, role }, 'user { role }');

  expect(await change('ADMIN')).toEqual({ user: { role: 'ADMIN' } });
  expect(await outcome(target.send('{ users { totalCount } }'))).toBe('ok');
  expect(await change('USER')).toEqual({ user: { role: 'USER' } });
  expect(await outcome(target.send(VIEWER))).toBe('UNAUTHENTICATED/TOKEN_STALE');
});

test('not even a SUPERADMIN gives SUPERADMIN', async () => {
  const { status } = await superadmin.mutate('changeUserRole', {
    userId: user.id,
    role: 'SUPERADMIN',
  });

  expect(status).toBe(400);
  expect(await user.data('{ viewer { role } }')).toEqual({ viewer: { role: 'USER' } });
});

test.each([
  ['banUser', {}, 'UNAUTHENTICATED/ACCOUNT_BANNED'],
  ['changeUserRole', { role: 'USER' }, 'UNAUTHENTICATED/TOKEN_STALE'],
])('of two admins who %s each other at once, exactly one does', async (action, input, loss) => {
  const [ann, bob] = await Promise.all([server.account('ADMIN'), server.account('ADMIN')]);

  const outcomes = await inStep(server, [ann, bob], () => [
    outcome(ann.mutate(action, { ...input, userId: bob.id })),
    outcome(bob.mutate(action, { ...input, userId: ann.id })),
  ]);

  expect(outcomes.toSorted()).toEqual([loss, 'ok']);
  const left = await server.sql(
    `SELECT id FROM users WHERE id = ANY($1) AND role = 'ADMIN' AND status = 'ACTIVE'`,
    [[ann.id, bob.id]],
  );
  expect(left).toEqual([{ id: [ann, bob][outcomes.indexOf('ok')].id }]);
});
