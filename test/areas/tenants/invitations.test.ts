import { outcome } from '../../support/rooms';
import { useServer } from '../../support/server';
import { invite, newMember, newTenant, sqlIn, useTenants } from './support';

const server = useServer();
const { acme, globex } = useTenants(server);

const INVALID = 'NOT_FOUND/INVITATION_INVALID';
const accept = (client, token) => outcome(client.mutate('acceptTenantInvitation', { token }));
const waiting = async (admin) =>
  (await admin.data('{ tenantInvitations { nodes { email } } }')).tenantInvitations.nodes.map(
    ({ email }) => email,
  );

async function invited(admin = acme.ADMIN, role = 'VIEWER') {
  const account = await server.account();
  return { account, ...(await invite(admin, account.email, role)) };
}

test('the founder is ADMIN, and an account has one tenant even if it asks for two at once', async () => {
  const account = await server.account();
  const create = () => account.mutate('createTenant', { name: ' Acme ' }, 'tenant { name myRole }');
  const responses = await Promise.all([create(), create()]);

  expect((await Promise.all(responses.map(outcome))).sort()).toEqual([
    'CONFLICT/ALREADY_IN_TENANT',
    'ok',
  ]);
  expect(responses.find(({ error }) => !error).data.createTenant.tenant).toEqual({
    name: 'Acme',
    myRole: 'ADMIN',
  });
});

test('an invitation gives its role, whatever the case of its address, and works once', async () => {
  const account = await server.account();
  const { token } = await invite(acme.ADMIN, ` ${account.email.toUpperCase()} `, 'ANALYST');
  expect(await waiting(acme.ADMIN)).toContain(account.email);

  const { tenant } = await account.did('acceptTenantInvitation', { token }, 'tenant { id myRole }');
  expect(tenant).toEqual({ id: acme.id, myRole: 'ANALYST' });
  expect(await waiting(acme.ADMIN)).not.toContain(account.email);

  await account.did('leaveTenant', { tenantId: acme.id });
  expect(await accept(account, token)).toBe(INVALID);
});

test('another account cannot accept it, and does not use it up', async () => {
  const { account, token } = await invited();
  expect(await accept(await server.account(), token)).toBe('FORBIDDEN/EMAIL_MISMATCH');
  expect(await accept(account, token)).toBe('ok');
});

test('it is stored hashed, and an altered token opens nothing', async () => {
  const { account, token } = await invited();
  const stored = [await sqlIn(server, acme.id, 'TABLE tenant_invitations'), await server.events()];
  expect(JSON.stringify(stored)).not.toContain(token.slice(-43));

  const moved = token.replace(acme.id.replaceAll('-', ''), globex.id.replaceAll('-', ''));
  for (const wrong of ['', 'nonsense', token.slice(0, -1), moved, `${token}\0`]) {
    expect(await accept(account, wrong)).toBe(INVALID);
  }
});

test('an expired, revoked or replaced invitation is void', async () => {
  const [expired, revoked, replaced] = [await invited(), await invited(), await invited()];
  await acme.ADMIN.did('revokeTenantInvitation', { invitationId: revoked.invitationId });
  const { token } = await invite(acme.ADMIN, replaced.account.email);
  const expire = `UPDATE tenant_invitations SET expires_at = now() - interval '1 s' WHERE id = $1`;
  await sqlIn(server, acme.id, expire, [expired.invitationId]);

  for (const { account, token } of [expired, revoked, replaced]) {
    expect(await accept(account, token)).toBe(INVALID);
  }
  expect(await waiting(acme.ADMIN)).not.toContain(expired.account.email);
  expect(await accept(replaced.account, token)).toBe('ok');
});

test.each([
  ['demoted', 'changeTenantRole', { newRole: 'EDITOR' }],
  ['deactivated', 'deactivateTenantMember', {}],
  ['removed', 'removeTenantMember', {}],
  ['banned', 'banUser', {}],
])('it is void once its sender is %s', async (_, name, input) => {
  const sender = await newMember(server, acme.ADMIN, 'ADMIN');
  const { account, token } = await invited(sender);
  await acme.SUPERADMIN.did(name, { userId: sender.id, ...input });

  expect(await accept(account, token)).toBe(INVALID);
  expect(await waiting(acme.ADMIN)).not.toContain(account.email);
});

test("a SUPERADMIN's invitation holds as long as their platform role", async () => {
  const root = await server.account('SUPERADMIN');
  const sender = server.client(root.token, { 'x-tenant-id': acme.id });
  const [early, late] = [await invited(sender), await invited(sender)];
  expect(await accept(early.account, early.token)).toBe('ok');

  await server.sql(`UPDATE users SET role = 'ADMIN' WHERE id = $1`, [root.id]);
  expect(await accept(late.account, late.token)).toBe(INVALID);
});

test('inviting betrays no other tenant, whose member must leave it to accept', async () => {
  const member = await newMember(server, globex.ADMIN);
  const { token } = await invite(acme.ADMIN, member.email);
  expect(await accept(member, token)).toBe('CONFLICT/ALREADY_IN_TENANT');

  await member.did('leaveTenant', { tenantId: globex.id });
  expect(await accept(member, token)).toBe('ok');
});

test('bad input names its cause, and invites nobody', async () => {
  const { ADMIN } = await newTenant(server);
  const send = (email, inviteAs) =>
    outcome(ADMIN.mutate('inviteTenantMember', { email, inviteAs }));

  // No account can have these, so nobody could accept.
  for (const email of ['nobody', 'a,b@example.com', '<a@example.com>', 'a\u200b@example.com']) {
    expect(await send(email, 'VIEWER')).toBe('BAD_USER_INPUT/INVALID_INPUT');
  }
  expect(await send(ADMIN.email, 'VIEWER')).toBe('CONFLICT/ALREADY_MEMBER');
  expect(await send('a@example.com', 'INTEGRATION')).toBe('BAD_USER_INPUT/ROLE_NOT_ASSIGNABLE');
  expect(await send('a@example.com', 'SUPERADMIN')).toBe('FORBIDDEN/HIGHER_ROLE');
  expect(await waiting(ADMIN)).toEqual([]);
});
