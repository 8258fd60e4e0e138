import type { EntityManager } from 'typeorm';
import { UsherError } from '../../../errors/usher-error';
import { scopeNamed } from '../../../policy/policy';
import { loadUser } from '../../accounts';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { TenantRole } from '../generated';
import { badInput } from '../../input';
import { loadMember } from '../loaders';
import { isEverywhere } from '../standing';

const PERSONAL_ROLES: readonly TenantRole[] = ['ADMIN', 'EDITOR', 'ANALYST', 'VIEWER'];

/** The role that an account acts with in a tenant, if it can act there at all. */
export async function findActingRole(
  db: EntityManager,
  tenantId: string,
  userId: string,
): Promise<TenantRole | null> {
  const user = await loadUser(db, userId);
  if (user?.status !== 'ACTIVE') return null;
  if (isEverywhere(user)) return 'SUPERADMIN';
  const member = await loadMember(db, tenantId, userId);
  return member?.isActive ? member.role : null;
}

export function managesMembers({ services }: Context, role: TenantRole | null): boolean {
  return services.authorizer.rolesHolding('tenant', 'member:manage').some((held) => held === role);
}

/** Nobody gives a role above their own, or one that is not for people. */
export async function assertGivable(
  context: Context,
  tenantId: string,
  field: string,
  role: TenantRole,
): Promise<void> {
  await assertWithinRank(context, tenantId, role, 'You cannot give a role above your own.');
  if (!PERSONAL_ROLES.includes(role)) {
    throw badInput(field, `must be one of ${PERSONAL_ROLES.join(', ')}`, 'ROLE_NOT_ASSIGNABLE');
  }
}

export async function assertWithinRank(
  context: Context,
  tenantId: string,
  role: TenantRole,
  message: string,
): Promise<void> {
  const { ranks } = scopeNamed(context.services.policy, 'tenant');
  const own = await findActingRole(context.db, tenantId, callerId(context));
  if (own === null || (ranks.get(role) ?? Infinity) > (ranks.get(own) ?? -1)) {
    throw new UsherError('FORBIDDEN', 'HIGHER_ROLE', message);
  }
}
