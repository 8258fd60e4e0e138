import { newRoom } from '../../support/rooms';
import { useServer } from '../../support/server';
import { newDashboard } from './dashboards/support';
import { newKey, newMember, useTenants } from './support';

const server = useServer();
const world = useTenants(server);
const { acme, globex } = world;

async function trailOf({ ADMIN }, filter = {}) {
  await server.events('false');
  const event =
    '{ type verdict reason userId subjectId scopeId data decisions { field subjectId } }';
  const { tenantAuditEvents } = await ADMIN.data(
    `query ($filter: AuditEventFilter) {
      tenantAuditEvents(first: 100, filter: $filter) { totalCount nodes ${event} edges { node ${event} } }
    }`,
    { filter },
  );
  const { totalCount, nodes, edges } = tenantAuditEvents;
  expect([edges.map(({ node }) => node), totalCount]).toEqual([nodes, nodes.length]);
  return nodes;
}

test("it holds a member's writes, reads and denials, and the change of their role", async () => {
  const member = await newMember(server, acme.ADMIN);
  await member.data('{ tenant { id } }');
  await member.mutate('createApiKey', { name: 'Mine' });
  await acme.ADMIN.did('changeTenantRole', { userId: member.id, newRole: 'EDITOR' });

  expect(await trailOf(acme, { userId: member.id })).toMatchObject([
    { type: 'tenant.createApiKey.rejected', verdict: 'REJECTED', reason: 'MISSING_CAPABILITY' },
    { type: 'tenant.read.approved' },
    { type: 'tenant.acceptTenantInvitation.approved' },
  ]);
  expect(await trailOf(acme, { subjectId: member.id })).toMatchObject([
    { type: 'tenant.changeTenantRole.approved', userId: acme.ADMIN.id },
    { type: 'user_role_changed', data: { previousRole: 'VIEWER', newRole: 'EDITOR' } },
  ]);
});

test("a stranger's attempt is in their own tenant's trail, and not in the target's", async () => {
  const stranger = await newMember(server, globex.ADMIN, 'ADMIN');
  await stranger.mutate('removeTenantMember', { userId: acme.VIEWER.id });
  await stranger.mutate('leaveTenant', { tenantId: acme.id });
  await server.client(stranger.token, { 'x-tenant-id': acme.id }).send('{ tenant { id } }');
  await world.outsider.mutate('leaveTenant', { tenantId: acme.id });

  const attempts = await trailOf(globex, { userId: stranger.id, verdict: 'REJECTED' });
  expect(attempts.map(({ reason }) => reason)).toEqual(Array(3).fill('TENANT_MISMATCH'));
  const seen = JSON.stringify(await trailOf(acme));
  for (const { id } of [stranger, world.outsider, globex]) expect(seen).not.toContain(id);
  expect(await server.events('user_id = $1', [world.outsider.id])).toContainEqual(
    expect.objectContaining({ type: 'tenant.leaveTenant.rejected', scope_id: null }),
  );
});

test("a query that touches two tenants is in its caller's trail, without the other's id", async () => {
  const shared = await newDashboard(acme.SUPERADMIN, { isPublic: true, allowGlobal: true });
  const reader = await newMember(server, globex.ADMIN, 'EDITOR');
  await reader.data(`{ dashboard(id: "${shared}") { name } tenant { id } }`);
  await reader.send(`{ dashboard(id: "${shared}") { tenant { id } } }`);
  await reader.mutate('updateDashboard', { dashboardId: shared, name: 'Ours' });

  const own = await trailOf(globex, { userId: reader.id, subjectId: shared });
  expect(own.map(({ verdict }) => verdict)).toEqual(['REJECTED', 'REJECTED', 'APPROVED']);
  expect(JSON.stringify(own)).not.toContain(acme.id);
  const seen = JSON.stringify(await trailOf(acme));
  for (const { id } of [reader, globex]) expect(seen).not.toContain(id);
});

test('a room in the same query neither hides a read from the tenant nor shows in its trail', async () => {
  const member = await newMember(server, acme.ADMIN);
  const [{ roomId }, decoy] = [await newRoom(member), crypto.randomUUID()];
  await member.send(
    `{ a: room(id: "${decoy}") { id } b: room(id: "${roomId}") { id } tenant { id } }`,
  );

  const [read] = await trailOf(acme, { userId: member.id });
  expect(read.decisions).toEqual([{ field: 'Query.tenant', subjectId: acme.id }]);
  for (const id of [roomId, decoy]) expect(JSON.stringify(read)).not.toContain(id);
  expect(Object.keys(read.data)).toEqual(['decisions']);
});

test("a read's error shows only if it cannot have come from another scope", async () => {
  const member = await newMember(server, acme.ADMIN);
  await member.send('{ tenant { id } rooms(first: -1) { totalCount } }');
  await member.send('{ tenant { id } dashboards(first: -1) { totalCount } }');

  const [own, mixed] = await trailOf(acme, { userId: member.id, verdict: 'FAILED' });
  expect([own.reason, mixed.reason]).toEqual(['INVALID_PAGE_SIZE', null]);
  expect(Object.keys(mixed.data)).toEqual(['decisions']);
});

test('it shows what a SUPERADMIN did here, and what a key tried, even a revoked one', async () => {
  const key = await newKey(server, acme.SUPERADMIN);
  await key.send('{ viewer { id } }');
  await acme.ADMIN.did('revokeApiKey', { apiKeyId: key.id });
  await key.send('{ verifyApiKey { id } }');

  expect(await trailOf(acme, { userId: acme.SUPERADMIN.id, subjectId: key.id })).toMatchObject([
    { type: 'apiKey.createApiKey.approved' },
  ]);
  expect(await trailOf(acme, { userId: key.id })).toMatchObject([
    { reason: 'TOKEN_REVOKED' },
    { reason: 'CALLER_NOT_ADMITTED' },
  ]);
});

test('no filter reaches past the tenant', async () => {
  for (const filter of [
    { scopeId: globex.id },
    { scope: 'platform' },
    { userId: globex.ADMIN.id },
  ]) {
    expect(await trailOf(acme, filter)).toEqual([]);
  }
});
