import { refuseIf, words } from './refusal';

// A caller's `membership` is its `tenant`, `role` and `isActive`. API keys have one too.

const TABLE = [
  ['ui:access dashboard:view', 'ADMIN EDITOR ANALYST VIEWER'],
  ['dashboard:view-private', 'ADMIN EDITOR ANALYST'],
  ['dashboard:create dashboard:edit webhook:manage', 'ADMIN EDITOR'],
  ['entity:view record:view', 'ADMIN EDITOR ANALYST VIEWER INTEGRATION'],
  ['record:create record:update rule:trigger', 'ADMIN EDITOR INTEGRATION'],
  ['api:use', 'ADMIN INTEGRATION'],
  ['entity:editSchema member:manage audit:view apiKey:manage', 'ADMIN'],
  ['rule:manage dashboard:delete record:delete', 'ADMIN'],
  ['dashboard:share-global', ''],
];

export const PEOPLES_ROLES = words('ADMIN EDITOR ANALYST VIEWER');

const heldBy = (role: string) =>
  TABLE.filter(([, roles]) => role === 'SUPERADMIN' || words(roles).includes(role)).flatMap(
    ([capabilities]) => words(capabilities),
  );

/** Gives the caller's tenant. An object must be stored in that very one. */
export function need({ membership }, capability: string, object?) {
  const isForeign = object && (object.isGone || object.tenant !== membership?.tenant);
  refuseIf(!membership || isForeign, 'FORBIDDEN/TENANT_MISMATCH');
  refuseIf(!heldBy(membership.role).includes(capability), 'FORBIDDEN/MISSING_CAPABILITY');
  refuseIf(!membership.isActive, 'FORBIDDEN/MEMBER_DEACTIVATED');
  return membership.tenant;
}

export function tenantSeenBy(caller) {
  const { id, dashboards } = need(caller, 'ui:access');
  const myCapabilities = heldBy(caller.membership.role);
  const visible = dashboards.filter(
    ({ isGone, isPublic }) =>
      !isGone && (isPublic || myCapabilities.includes('dashboard:view-private')),
  );
  return {
    tenant: { id, myRole: caller.membership.role, myCapabilities },
    dashboards: { totalCount: visible.length, nodes: visible.map(({ id }) => ({ id })) },
  };
}

export function needToRead(caller, dashboard) {
  const isShared = dashboard.isPublic && dashboard.allowGlobal && !dashboard.isGone;
  need(caller, 'dashboard:view', isShared && caller.membership?.isActive ? undefined : dashboard);
  if (!dashboard.isPublic) need(caller, 'dashboard:view-private');
}

export function found(person) {
  const tenant = { members: new Set(), invitations: [], dashboards: [] };
  admit(person, tenant, 'ADMIN');
  return tenant;
}

function admit(person, tenant, role: string) {
  refuseIf(person.membership, 'CONFLICT/ALREADY_IN_TENANT');
  person.membership = { tenant, role, isActive: true };
  tenant.members.add(person);
}

function needPeoplesRole(role: string) {
  refuseIf(!PEOPLES_ROLES.includes(role), 'BAD_USER_INPUT/ROLE_NOT_ASSIGNABLE');
}

export function invite(sender, guest, role: string) {
  const tenant = need(sender, 'member:manage');
  needPeoplesRole(role);
  refuseIf(tenant.members.has(guest), 'CONFLICT/ALREADY_MEMBER');
  for (const earlier of tenant.invitations) earlier.isGone ||= earlier.guest === guest;
  const invitation = { tenant, sender, guest, role, isGone: false };
  tenant.invitations.push(invitation);
  return invitation;
}

export function accept(person, invitation) {
  refuseIf(invitation.isGone, 'NOT_FOUND/INVITATION_INVALID');
  refuseIf(invitation.guest !== person, 'FORBIDDEN/EMAIL_MISMATCH');
  admit(person, invitation.tenant, invitation.role);
  invitation.isGone = true;
}

/** `change` is the member's new `role` or `isActive`, or null to remove them. */
export function manage(caller, member, change) {
  need(caller, 'member:manage', member.membership ?? { isGone: true });
  if (change?.role) needPeoplesRole(change.role);
  alter(member, change);
}

export function leave(person, tenant) {
  refuseIf(person.membership?.tenant !== tenant, 'FORBIDDEN/TENANT_MISMATCH');
  alter(person, null);
}

const manages = (membership) => membership?.role === 'ADMIN' && membership.isActive;

function alter(member, change) {
  const { tenant } = member.membership;
  const next = change && { ...member.membership, ...change };
  if (manages(member.membership) && !manages(next)) {
    const admins = [...tenant.members].filter(({ membership }) => manages(membership));
    refuseIf(admins.length === 1, 'CONFLICT/LAST_ADMIN');
    for (const invitation of tenant.invitations) invitation.isGone ||= invitation.sender === member;
  }
  member.membership = next;
  if (!next) tenant.members.delete(member);
}
