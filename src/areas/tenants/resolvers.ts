import { loadUser } from '../accounts';
import { callerId } from '../context';
import type { Resolvers } from './generated-resolvers';
import type { TenantRole } from './generated';
import {
  acceptTenantInvitation,
  inviteTenantMember,
  revokeTenantInvitation,
} from './actions/invitations';
import {
  changeTenantRole,
  leaveTenant,
  removeTenantMember,
  setMemberActive,
} from './actions/members';
import { createTenant } from './actions/tenants';
import { findMember, listInvitations, listMembers, loadTenant } from './loaders';
import { followRoleChanges, type RoleChange } from './role-changes';
import { decidedTenant } from './standing';
import { listTenantEvents } from './trail';

export const resolvers: Resolvers = {
  Query: {
    tenant: (_, __, context) => loadTenant(context.db, decidedTenant(context)),
    tenantMembers: (_, page, context) => listMembers(context.db, decidedTenant(context), page),
    tenantInvitations: (_, page, context) =>
      listInvitations(context.db, decidedTenant(context), page),
    tenantAuditEvents: (_, { filter, ...page }, context) => listTenantEvents(context, page, filter),
  },
  Mutation: {
    createTenant: async (_, { input }, context) => ({ tenant: await createTenant(context, input) }),
    inviteTenantMember: (_, { input }, context) => inviteTenantMember(context, input),
    revokeTenantInvitation: async (_, { input }, context) => ({
      invitationId: await revokeTenantInvitation(context, input.invitationId),
    }),
    acceptTenantInvitation: async (_, { input }, context) => ({
      tenant: await acceptTenantInvitation(context, input.token),
    }),
    changeTenantRole: async (_, { input }, context) => ({
      member: await changeTenantRole(context, input),
    }),
    deactivateTenantMember: async (_, { input }, context) => ({
      member: await setMemberActive(context, input.userId, false),
    }),
    reactivateTenantMember: async (_, { input }, context) => ({
      member: await setMemberActive(context, input.userId, true),
    }),
    removeTenantMember: (_, { input }, context) => removeTenantMember(context, input.userId),
    leaveTenant: (_, __, context) => leaveTenant(context),
  },
  Subscription: {
    tenantRoleChanged: {
      subscribe: (_, __, context) => followRoleChanges(context, null),
      resolve: (change: RoleChange) => change,
    },
    myTenantRoleChanged: {
      subscribe: (_, __, context) => followRoleChanges(context, callerId(context)),
      resolve: (change: RoleChange) => change,
    },
  },
  Viewer: {
    tenantId: async ({ id }, _, { db }) => (await findMember(db, id))?.tenantId ?? null,
  },
  Tenant: {
    async myRole({ id }, _, context, info) {
      const target = { scope: 'tenant', id, info };
      const [role] = await context.services.authorizer.roles(context, target);
      return role as TenantRole; // The policy's tenant roles are the enum's values, and the type's guard found one.
    },
    myCapabilities: ({ id }, _, context, info) =>
      context.services.authorizer.capabilities(context, { scope: 'tenant', id, info }),
  },
  TenantMember: {
    user: ({ userId }, _, { db }) => loadUser(db, userId),
  },
  TenantInvitation: {
    sender: ({ senderId }, _, { db }) => loadUser(db, senderId),
  },
  TenantRoleChange: {
    user: ({ userId }, _, { db }) => loadUser(db, userId),
    changedBy: ({ changedById }, _, { db }) => loadUser(db, changedById),
  },
};
