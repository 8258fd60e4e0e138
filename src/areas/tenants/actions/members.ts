import { UsherError } from '../../../errors/usher-error';
import { lockUser } from '../../accounts';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { ChangeTenantRoleInput } from '../generated';
import type { Member } from '../entities';
import { loadMember } from '../loaders';
import { recordRoleChange } from '../role-changes';
import { decidedTenant } from '../standing';
import { changeMember, dropMember, lockTenant } from './changes';
import { assertGivable, assertWithinRank, findActingRole } from './ranks';

export async function changeTenantRole(
  context: Context,
  { userId, newRole }: ChangeTenantRoleInput,
): Promise<Member> {
  const member = await holdLowerMember(context, userId);
  await assertGivable(context, member.tenantId, 'newRole', newRole);
  if (member.role === newRole) return member;
  const changed = await changeMember(context, member, { role: newRole });
  await recordRoleChange(context, member, newRole);
  return changed;
}

export async function setMemberActive(
  context: Context,
  userId: string,
  isActive: boolean,
): Promise<Member> {
  return changeMember(context, await holdLowerMember(context, userId), { isActive });
}

export async function removeTenantMember(context: Context, userId: string): Promise<Member> {
  const member = await holdLowerMember(context, userId);
  await dropMember(context, member);
  return member;
}

export async function leaveTenant(context: Context): Promise<Member> {
  const member = await holdMember(context, callerId(context));
  await dropMember(context, member);
  return member;
}

async function holdLowerMember(context: Context, userId: string): Promise<Member> {
  const member = await holdMember(context, userId);
  const role = await findActingRole(context.db, member.tenantId, member.userId);
  const message = 'This member has a higher role than yours.';
  await assertWithinRank(context, member.tenantId, role ?? member.role, message);
  return member;
}

/**
 * Holding the account waits for that member's own writes. Two admins who act on each other at
 * once deadlock here: the loser runs again, guards included, and meets what the winner did.
 */
async function holdMember(context: Context, userId: string): Promise<Member> {
  const { db } = context;
  const tenantId = decidedTenant(context);
  await lockUser(db, userId);
  await lockTenant(db, tenantId);
  const member = await loadMember(db, tenantId, userId);
  if (member) return member;
  throw new UsherError('NOT_FOUND', 'MEMBER_NOT_FOUND', 'This account is no member of the tenant.');
}
