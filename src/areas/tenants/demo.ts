import { createAccount, DEMO_ACCOUNTS, prepareAccount } from '../accounts';
import type { Act } from '../area';
import { callerId, type Context } from '../context';
import type { TenantRole } from '../generated';
import { acceptTenantInvitation, inviteTenantMember } from './actions/invitations';
import { createTenant } from './actions/tenants';
import { findMember } from './loaders';
import { actInTenant } from './standing';

export const DEMO_TENANTS = ['Acme', 'Globex'] as const;

const INVITED: readonly TenantRole[] = ['EDITOR', 'ANALYST', 'VIEWER'];

const [{ password }] = DEMO_ACCOUNTS;

/** Such as `demo-acme-editor`. */
export function demoMember(tenant: string, role: TenantRole): string {
  return `demo-${tenant}-${role}`.toLowerCase();
}

export const DEMO_MEMBERS = DEMO_TENANTS.flatMap((tenant) =>
  ['ADMIN' as const, ...INVITED].map((role) => ({
    username: demoMember(tenant, role),
    password,
    description: `${role} of the tenant ${tenant}`,
    role: 'USER' as const,
  })),
);

/** Runs a seed's action as a demo member, in their tenant, as if its guard had passed. */
export function actInDemoTenant<Result>(
  act: Act,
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

export async function seedTenants(act: Act): Promise<void> {
  for (const { username } of DEMO_MEMBERS) {
    const account = await prepareAccount({ username, password, email: emailOf(username) });
    await act(null, 'register', (context) => createAccount(context, account, { isDemo: true }));
  }
  for (const name of DEMO_TENANTS) {
    const admin = demoMember(name, 'ADMIN');
    await act(admin, 'createTenant', (context) => createTenant(context, { name }));
    for (const inviteAs of INVITED) {
      const username = demoMember(name, inviteAs);
      const { invitationToken } = await actInDemoTenant(
        act,
        admin,
        'inviteTenantMember',
        (context) => inviteTenantMember(context, { email: emailOf(username), inviteAs }),
      );
      await act(username, 'acceptTenantInvitation', (context) =>
        acceptTenantInvitation(context, invitationToken),
      );
    }
  }
}

function emailOf(username: string): string {
  return `${username}@example.com`;
}
