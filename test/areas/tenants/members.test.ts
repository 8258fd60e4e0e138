import { outcome } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';
import { newKey, newMember, newTenant, sqlIn, useTenants } from './support';

const server = useServer();
const { acme, globex } = useTenants(server);

const LAST_ADMIN = 'CONFLICT/LAST_ADMIN';
const setRole = (admin, { id }, newRole) =>
  outcome(admin.mutate('changeTenantRole', { userId: id, newRole }, 'member { role }'));
const act = (admin, name, { id }) => outcome(admin.mutate(name, { userId: id }));
const read = (client) => outcome(client.send('{ tenant { id } }'));
const close = (account) => outcome(account.mutate('deleteAccount', { password: PASSWORD }));
const rolesIn = async (id) =>
  (await sqlIn(server, id, 'SELECT role FROM tenant_members ORDER BY 1')).map(({ role }) => role);

async function withTwoAdmins() {
  const { id, ADMIN } = await newTenant(server);
  return { id, first: ADMIN, second: await newMember(server, ADMIN, 'ADMIN') };
}

test('a demotion holds on the next request, with the same token', async () => {
  const { first, second } = await withTwoAdmins();
  const list = () => second.send('{ tenantMembers { totalCount } }');
  expect((await list()).data.tenantMembers.totalCount).toBe(2);

  await setRole(first, second, 'EDITOR');
  expect(await list()).toMatchObject({ status: 403, error: { capability: 'member:manage' } });
});

test('two admins who demote each other at once leave one admin', async () => {
  const rounds = await Promise.all([withTwoAdmins(), withTwoAdmins(), withTwoAdmins()]);
  await Promise.all(
    rounds.map(async ({ id, first, second }) => {
      const demotions = [setRole(first, second, 'VIEWER'), setRole(second, first, 'VIEWER')];
      expect((await Promise.all(demotions)).sort()).toEqual(['FORBIDDEN/MISSING_CAPABILITY', 'ok']);
      expect(await rolesIn(id)).toEqual(['ADMIN', 'VIEWER']);
    }),
  );
});

test('two admins who step down at once leave one admin', async () => {
  const { id, first, second } = await withTwoAdmins();
  const steps = [
    setRole(first, first, 'VIEWER'),
    outcome(second.mutate('leaveTenant', { tenantId: id })),
  ];
  expect((await Promise.all(steps)).sort()).toEqual([LAST_ADMIN, 'ok']);
  expect(await rolesIn(id)).toContain('ADMIN');
});

test('the last ADMIN is not demoted, deactivated or removed, even by a SUPERADMIN', async () => {
  for (const caller of [acme.ADMIN, acme.SUPERADMIN]) {
    expect(await setRole(caller, acme.ADMIN, 'EDITOR')).toBe(LAST_ADMIN);
    expect(await act(caller, 'deactivateTenantMember', acme.ADMIN)).toBe(LAST_ADMIN);
    expect(await act(caller, 'removeTenantMember', acme.ADMIN)).toBe(LAST_ADMIN);
  }
});

test.each(['deactivateTenantMember', 'banUser'])(
  'after %s, an ADMIN does not count',
  async (name) => {
    const { id, first, second } = await withTwoAdmins();
    await act(server.client(acme.SUPERADMIN.token, { 'x-tenant-id': id }), name, second);
    expect(await setRole(first, first, 'VIEWER')).toBe(LAST_ADMIN);
  },
);

test('nobody gives a role above their own or one for machines, or changes someone above them', async () => {
  expect(await setRole(acme.ADMIN, acme.VIEWER, 'SUPERADMIN')).toBe('FORBIDDEN/HIGHER_ROLE');
  for (const role of ['SUPERADMIN', 'INTEGRATION']) {
    expect(await setRole(acme.SUPERADMIN, acme.VIEWER, role)).toBe(
      'BAD_USER_INPUT/ROLE_NOT_ASSIGNABLE',
    );
  }
  const root = await newMember(server, acme.ADMIN);
  await server.sql(`UPDATE users SET role = 'SUPERADMIN' WHERE id = $1`, [root.id]);
  expect(await setRole(acme.ADMIN, root, 'EDITOR')).toBe('FORBIDDEN/HIGHER_ROLE');
  for (const name of ['deactivateTenantMember', 'removeTenantMember']) {
    expect(await act(acme.ADMIN, name, root)).toBe('FORBIDDEN/HIGHER_ROLE');
  }
});

test('a foreign, an unknown and a malformed member get the same answer', async () => {
  const answers = [];
  for (const userId of [globex.VIEWER.id, crypto.randomUUID(), 'nonsense']) {
    answers.push((await acme.ADMIN.mutate('removeTenantMember', { userId })).errors);
  }
  expect(answers[0][0].extensions.reason).toBe('TENANT_MISMATCH');
  expect(answers).toEqual([answers[0], answers[0], answers[0]]);
});

test('a deactivated member holds nothing, keeps their account, and can return or leave', async () => {
  const member = await newMember(server, acme.ADMIN, 'EDITOR');
  await act(acme.ADMIN, 'deactivateTenantMember', member);
  expect(await read(member)).toBe('FORBIDDEN/MEMBER_DEACTIVATED');
  expect(await member.data('{ viewer { tenantId } }')).toEqual({ viewer: { tenantId: acme.id } });

  await act(acme.ADMIN, 'reactivateTenantMember', member);
  expect(await member.data('{ tenant { myRole } }')).toEqual({ tenant: { myRole: 'EDITOR' } });

  await act(acme.ADMIN, 'deactivateTenantMember', member);
  await member.did('leaveTenant', { tenantId: acme.id });
  expect(await read(member)).toBe('FORBIDDEN/TENANT_MISMATCH');
});

test('the members come in pages, each once', async () => {
  const page = (after) =>
    globex.ADMIN.data(
      `query ($after: String) { tenantMembers(first: 3, after: $after) {
        totalCount nodes { userId } pageInfo { hasNextPage endCursor } } }`,
      { after },
    ).then(({ tenantMembers }) => tenantMembers);
  const first = await page(null);
  const second = await page(first.pageInfo.endCursor);

  expect([first.totalCount, first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([
    4,
    true,
    false,
  ]);
  expect([...first.nodes, ...second.nodes].map(({ userId }) => userId).sort()).toEqual(
    ['ADMIN', 'EDITOR', 'ANALYST', 'VIEWER'].map((role) => globex[role].id).sort(),
  );
});

describe('user_role_changed', () => {
  test('is stored and delivered for each real change, and a member hears only their own', async () => {
    const { id, first, second } = await withTwoAdmins();
    const member = await newMember(server, first);
    const selection = '{ userId previousRole newRole changedBy { id } }';
    const all = first.stream(`subscription { change: tenantRoleChanged ${selection} }`);
    const own = member.stream(`subscription { change: myTenantRoleChanged ${selection} }`);
    await server.listening(`tenant-roles:${id}`, 2);

    await setRole(first, second, 'EDITOR');
    await setRole(first, member, 'VIEWER');
    await setRole(first, member, 'ANALYST');

    const changes = [
      { userId: second.id, previousRole: 'ADMIN', newRole: 'EDITOR', changedBy: { id: first.id } },
      {
        userId: member.id,
        previousRole: 'VIEWER',
        newRole: 'ANALYST',
        changedBy: { id: first.id },
      },
    ];
    for (const change of changes) expect((await all.next()).data).toEqual({ change });
    expect((await own.next()).data).toEqual({ change: changes[1] });
    expect(await server.events(`type = 'user_role_changed' AND scope_id = $1`, [id])).toMatchObject(
      [
        {
          user_id: first.id,
          subject_id: second.id,
          data: { previousRole: 'ADMIN', newRole: 'EDITOR' },
        },
        { subject_id: member.id },
      ],
    );
  });

  test.each([
    ['changeTenantRole', { newRole: 'EDITOR' }, 'MISSING_CAPABILITY'],
    ['deactivateTenantMember', {}, 'MEMBER_DEACTIVATED'],
    ['removeTenantMember', {}, 'TENANT_MISMATCH'],
  ])('%s ends the stream of whoever loses the right to it', async (name, input, reason) => {
    const { id, first, second } = await withTwoAdmins();
    const stream = second.stream('subscription { tenantRoleChanged { userId } }');
    await server.listening(`tenant-roles:${id}`);
    await first.did(name, { userId: second.id, ...input });
    expect(await stream.next()).toMatchObject({
      ended: true,
      error: { code: 'FORBIDDEN', reason },
    });
  });
});

describe('a closed account', () => {
  test('banning the last ADMIN promotes nobody, and a SUPERADMIN can appoint another', async () => {
    const { id, ADMIN } = await newTenant(server);
    const editor = await newMember(server, ADMIN, 'EDITOR');
    const root = server.client(acme.SUPERADMIN.token, { 'x-tenant-id': id });

    expect(await act(root, 'banUser', ADMIN)).toBe('ok');
    expect(await rolesIn(id)).toEqual(['ADMIN', 'EDITOR']);
    expect(await setRole(root, editor, 'ADMIN')).toBe('ok');
    expect(await act(editor, 'removeTenantMember', ADMIN)).toBe('ok');
  });

  test('the last ADMIN hands over before deleting theirs, and then leaves the tenant', async () => {
    const { id, ADMIN } = await newTenant(server);
    const heir = await newMember(server, ADMIN);
    expect([await close(ADMIN), await read(ADMIN)]).toEqual([LAST_ADMIN, 'ok']);

    await setRole(ADMIN, heir, 'ADMIN');
    expect(await close(ADMIN)).toBe('ok');
    expect(await sqlIn(server, id, 'SELECT user_id FROM tenant_members')).toEqual([
      { user_id: heir.id },
    ]);
  });

  test('a tenant goes with the account of its only member, and its keys stop', async () => {
    const { id, ADMIN } = await newTenant(server);
    const key = await newKey(server, ADMIN);
    expect(await close(ADMIN)).toBe('ok');

    expect(await sqlIn(server, id, 'TABLE tenants')).toEqual([]);
    expect(await outcome(key.send('{ verifyApiKey { id } }'))).toBe(
      'UNAUTHENTICATED/TOKEN_INVALID',
    );
    expect(await server.events(`type = 'tenant.deleteTenant.approved'`)).toMatchObject([
      { scope_id: id },
    ]);
  });
});
