import {
  ADMINS,
  invite,
  mutation,
  newMember,
  PEOPLE,
  sqlIn,
  type Case,
  type Cases,
} from '../support';

const invitation = async ({ ADMIN }) => (await invite(ADMIN, 'ada@example.com')).invitationId;

function onMember(name: string, input = {}): Case {
  return {
    roles: ADMINS,
    operation: mutation(name),
    variables: async ({ ADMIN }, server) => ({
      input: { userId: (await newMember(server, ADMIN)).id, ...input },
    }),
  };
}

async function changeRoleAndBack({ ADMIN, VIEWER }) {
  for (const newRole of ['ANALYST', 'VIEWER']) {
    await ADMIN.did('changeTenantRole', { userId: VIEWER.id, newRole });
  }
  return VIEWER.id;
}

export const cases: Cases = {
  'Query.tenant': { roles: PEOPLE, operation: '{ tenant { id } }', marker: ({ id }) => id },
  'Query.tenantMembers': {
    roles: ADMINS,
    operation: '{ tenantMembers(first: 100) { nodes { userId } } }',
    marker: ({ VIEWER }) => VIEWER.id,
  },
  'Query.tenantInvitations': {
    roles: ADMINS,
    operation: '{ tenantInvitations { nodes { id } } }',
    marker: invitation,
  },
  'Query.tenantAuditEvents': {
    roles: ADMINS,
    operation: '{ tenantAuditEvents(first: 100) { nodes { subjectId } } }',
    marker: invitation,
  },
  'Mutation.inviteTenantMember': {
    roles: ADMINS,
    operation: mutation('inviteTenantMember', 'invitationToken'),
    variables: () => ({ input: { email: 'ada@example.com', inviteAs: 'VIEWER' } }),
    marker: ({ id }) => id.replaceAll('-', ''),
  },
  'Mutation.revokeTenantInvitation': {
    roles: ADMINS,
    operation: mutation('revokeTenantInvitation'),
    variables: async (tenant) => ({ input: { invitationId: await invitation(tenant) } }),
  },
  'Mutation.changeTenantRole': onMember('changeTenantRole', { newRole: 'EDITOR' }),
  'Mutation.deactivateTenantMember': onMember('deactivateTenantMember'),
  'Mutation.reactivateTenantMember': onMember('reactivateTenantMember'),
  'Mutation.removeTenantMember': onMember('removeTenantMember'),
  'Mutation.leaveTenant': {
    roles: PEOPLE,
    operation: mutation('leaveTenant'),
    needsOwnTenant: true,
    async variables({ id, SUPERADMIN }, server, caller) {
      await newMember(server, SUPERADMIN, 'ADMIN');
      if (caller === SUPERADMIN) {
        const join = `INSERT INTO tenant_members VALUES ($1, $2, 'VIEWER', true, now())`;
        await sqlIn(server, id, join, [SUPERADMIN.id, id]);
      }
      return { input: { tenantId: id } };
    },
  },
  'Subscription.tenantRoleChanged': {
    roles: ADMINS,
    operation: 'subscription { tenantRoleChanged { userId } }',
    marker: changeRoleAndBack,
  },
  'Subscription.myTenantRoleChanged': {
    roles: PEOPLE,
    operation: 'subscription { myTenantRoleChanged { userId } }',
    marker: changeRoleAndBack,
  },
};
