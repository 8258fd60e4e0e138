import * as rules from '../rules/tenant';
import type { Actions, Step, View, World } from '../world';

const { need, PEOPLES_ROLES } = rules;

export const viewOfTenant: View = (person) => ({
  query: 'tenant { id myRole myCapabilities } dashboards(first: 100) { totalCount nodes { id } }',
  expected: () => rules.tenantSeenBy(person),
});

const unattached = ({ people }: World) => people.filter(({ membership }) => !membership);

const aRole = (world: World) => (world.chance(10) ? 'INTEGRATION' : world.pick(PEOPLES_ROLES));

function someoneOf(world: World, tenant, admits?: string) {
  if (world.chance(12)) return tenant.superadmin;
  const members = [...tenant.members];
  const admins = members.filter(({ membership }) => membership.role === 'ADMIN');
  return world.caller(world.chance(50) ? admins : members, admits);
}

type Draw = (caller, object, world: World) => Omit<Step, 'caller'>;

/** An action on one of some objects, mostly by someone of its tenant. */
function on(objectsOf: (world: World) => unknown[], draw: Draw, admits?: string) {
  return (world: World): Step => {
    const objects = objectsOf(world);
    const object = world.prefer(
      objects.filter(({ isGone }) => !isGone),
      objects,
    );
    const caller = someoneOf(world, object.tenant ?? object, admits);
    return { caller, admits, view: viewOfTenant, ...draw(caller, object, world) };
  };
}

const tenants = (world: World) => world.tenants;
const dashboards = (world: World) => world.tenants.flatMap((tenant) => tenant.dashboards);
const invitations = (world: World) => world.tenants.flatMap((tenant) => tenant.invitations);
const keys = (world: World) => world.machines.filter(({ kind }) => kind === 'apiKey');

function createTenant(world: World): Step {
  // With few tenants, people are left to be invited.
  const founders = world.tenants.length < 2 ? world.people : [...world.pick(world.tenants).members];
  const caller = world.pick(founders);
  return {
    caller,
    input: { name: 'Tenant' },
    selection: 'tenant { id }',
    predict: () => rules.found(caller),
    learn({ tenant: { id } }, tenant) {
      const superadmin = {
        name: 'the superadmin',
        client: world.server.client(world.superadminToken, { 'x-tenant-id': id }),
        membership: { tenant, role: 'SUPERADMIN', isActive: true },
      };
      world.tenants.push(Object.assign(tenant, { id, superadmin }));
    },
    view: viewOfTenant,
  };
}

const inviteTenantMember = on(tenants, (caller, _, world) => {
  const [guest, inviteAs] = [world.person(unattached(world)), aRole(world)];
  return {
    input: { email: guest.email, inviteAs },
    selection: 'invitationToken invitation { id }',
    predict: () => rules.invite(caller, guest, inviteAs),
    learn: ({ invitationToken: token, invitation: { id } }, invitation) =>
      Object.assign(invitation, { id, token }),
  };
});

function acceptTenantInvitation(world: World): Step {
  const all = invitations(world);
  const invitation = world.prefer(
    all.filter(({ isGone, guest }) => !isGone && !guest.membership),
    all,
  );
  const caller = world.caller([invitation.guest]);
  return {
    caller,
    input: { token: invitation.token },
    predict: () => rules.accept(caller, invitation),
    view: viewOfTenant,
  };
}

const onMember = (changeOf: (world: World) => { role?: string; isActive?: boolean } | null) =>
  on(tenants, (caller, tenant, world) => {
    const [member, change] = [world.person([...tenant.members]), changeOf(world)];
    return {
      input: { userId: member.id, newRole: change?.role },
      predict: () => rules.manage(caller, member, change),
    };
  });

function leaveTenant(world: World): Step {
  const tenant = world.pick(world.tenants);
  const caller = world.caller([...tenant.members]);
  const predict = () => rules.leave(caller, tenant);
  return { caller, input: { tenantId: tenant.id }, predict, view: viewOfTenant };
}

const createDashboard = on(tenants, (caller, _, world) => {
  const isPublic = world.chance(50);
  return {
    input: { name: 'Dashboard', isPublic },
    selection: 'dashboard { id }',
    predict: () => need(caller, 'dashboard:create'),
    learn: ({ dashboard }, tenant) => tenant.dashboards.push({ ...dashboard, tenant, isPublic }),
  };
});

function updateDashboard(world: World): Step {
  const dashboard = world.pick(dashboards(world));
  const { tenant } = dashboard;
  const shares = world.chance(50);
  const caller = shares && world.chance(70) ? tenant.superadmin : someoneOf(world, tenant);
  const change = { isPublic: world.chance(70), ...(shares && { allowGlobal: world.chance(85) }) };
  return {
    caller,
    input: { dashboardId: dashboard.id, ...change },
    predict() {
      need(caller, 'dashboard:edit', dashboard);
      if (shares) need(caller, 'dashboard:share-global');
      Object.assign(dashboard, change);
    },
    view: viewOfTenant,
  };
}

function dashboard(world: World): Step {
  const [one, caller] = [
    world.pick(dashboards(world)),
    someoneOf(world, world.pick(world.tenants)),
  ];
  return {
    caller,
    query: `dashboard(id: "${one.id}") { id }`,
    predict: () => rules.needToRead(caller, one),
    learn: (payload) => expect(payload).toEqual({ id: one.id }),
  };
}

const removing =
  (capability: string, field: string): Draw =>
  (caller, object) => ({
    input: { [field]: object.id },
    predict() {
      need(caller, capability, object);
      object.isGone = true;
    },
  });

const createApiKey = on(tenants, (caller, _, world) => ({
  input: { name: 'Key' },
  selection: 'secret apiKey { id }',
  predict: () => need(caller, 'apiKey:manage'),
  learn: ({ secret, apiKey: { id } }, tenant) =>
    world.machines.push({
      id,
      tenant,
      kind: 'apiKey',
      name: 'an API key',
      client: world.server.client(secret),
      membership: { tenant, role: 'INTEGRATION', isActive: true },
    }),
}));

const revokeApiKey = on(keys, (caller, key) => ({
  input: { apiKeyId: key.id },
  predict() {
    need(caller, 'apiKey:manage', key);
    key.isRevoked = true;
  },
}));

const createEntityType = on(tenants, (caller, _, world) => ({
  input: { name: world.newName(), fields: [{ name: 'note', type: 'TEXT' }] },
  selection: 'entityType { id }',
  predict: () => need(caller, 'entity:editSchema'),
  learn: ({ entityType }, tenant) => world.entityTypes.push({ ...entityType, tenant }),
}));

const createRecord: Draw = (caller, type, world) => ({
  input: { entityTypeId: type.id, data: { note: 'a' } },
  selection: 'record { id }',
  predict: () => need(caller, 'record:create', type),
  learn: ({ record }, tenant) => world.records.push({ ...record, tenant }),
});

const updateRecord: Draw = (caller, record) => ({
  input: { recordId: record.id, data: { note: 'b' } },
  predict: () => need(caller, 'record:update', record),
});

export const TENANT_ACTIONS: Actions = {
  createTenant: [4, createTenant],
  inviteTenantMember: [12, inviteTenantMember],
  acceptTenantInvitation: [12, acceptTenantInvitation],
  revokeTenantInvitation: [2, on(invitations, removing('member:manage', 'invitationId'))],
  changeTenantRole: [6, onMember((world) => ({ role: aRole(world) }))],
  deactivateTenantMember: [4, onMember(() => ({ isActive: false }))],
  reactivateTenantMember: [2, onMember(() => ({ isActive: true }))],
  removeTenantMember: [3, onMember(() => null)],
  leaveTenant: [2, leaveTenant],
  createDashboard: [4, createDashboard],
  updateDashboard: [5, updateDashboard],
  deleteDashboard: [2, on(dashboards, removing('dashboard:delete', 'dashboardId'))],
  dashboard: [10, dashboard],
  createApiKey: [2, createApiKey],
  revokeApiKey: [2, revokeApiKey],
  createEntityType: [3, createEntityType],
  createRecord: [4, on((world) => world.entityTypes, createRecord, 'apiKey')],
  updateRecord: [3, on((world) => world.records, updateRecord, 'apiKey')],
  deleteRecord: [2, on((world) => world.records, removing('record:delete', 'recordId'))],
};
