import { demoEmail } from '../accounts';
import type { Act, DemoPart } from '../area';
import { callerId } from '../context';
import type { Context } from './context';
import type { TenantRole } from './generated';
import { FOUNDING_ROLE } from './actions/changes';
import { acceptTenantInvitation, inviteTenantMember } from './actions/invitations';
import { createTenant } from './actions/tenants';
import { findMember } from './loaders';
import { actInTenant } from './standing';

export const DEMO_TENANTS = ['Acme', 'Globex'] as const;

const INVITED: readonly TenantRole[] = ['EDITOR', 'ANALYST', 'VIEWER'];

/** Such as `demo-acme-editor`. */
export function demoMember(tenant: string, role: TenantRole): string {
  return `demo-${tenant}-${role}`.toLowerCase();
}

/** A member of the first tenant, so that it acts there without `x-tenant-id`. */
const DEMO_SUPERADMIN = 'demo-superadmin';

export const DEMO_MEMBERS: readonly DemoPart[] = [
  {
    username: DEMO_SUPERADMIN,
    role: 'SUPERADMIN',
    part: `SUPERADMIN of the platform and of every tenant, at home in ${DEMO_TENANTS[0]}`,
  },
  ...DEMO_TENANTS.flatMap((tenant) =>
    [FOUNDING_ROLE, ...INVITED].map((role) => ({
      username: demoMember(tenant, role),
      part: `${role} of the tenant ${tenant}`,
    })),
  ),
];

/** Runs a seed's action as a demo member, in their tenant, as if its guard had passed. */
export function actInDemoTenant<Result>(
  act: Act<Context>,
  username: string,
  operation: string,
  action: (context: Context) => Promise<Result>,
): Promise<Result> {
  return act(username, operation, async (context) => {
    const member = await findMember(context.db, callerId(context));
    if (!member) throw new Error(`${username} is in no tenant.`);
    await actInTenant(context, member.tenantId);
    return action(context);
  });
}

export async function seedTenants(act: Act<Context>): Promise<void> {
  for (const name of DEMO_TENANTS) {
    const founder = demoMember(name, FOUNDING_ROLE);
    await act(founder, 'createTenant', (context) => createTenant(context, { name }));
    for (const role of INVITED) await join(act, name, demoMember(name, role), role);
  }
  await join(act, DEMO_TENANTS[0], DEMO_SUPERADMIN, 'VIEWER');
}

async function join(
  act: Act<Context>,
  tenant: string,
  username: string,
  inviteAs: TenantRole,
): Promise<void> {
  const { invitationToken } = await actInDemoTenant(
    act,
    demoMember(tenant, FOUNDING_ROLE),
    'inviteTenantMember',
    (context) => inviteTenantMember(context, { email: demoEmail(username), inviteAs }),
  );
  await act(username, 'acceptTenantInvitation', (context) =>
    acceptTenantInvitation(context, invitationToken),
  );
}
