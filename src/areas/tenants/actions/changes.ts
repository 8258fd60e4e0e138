import type { EntityManager } from 'typeorm';
import { announce } from '../../../database/notifications';
import { UsherError } from '../../../errors/usher-error';
import { callerId, topicOf } from '../../context';
import type { Context } from '../context';
import type { TenantRole } from '../generated';
import { Invitations, Members, type Member } from '../entities';
import { fileAbout } from '../filing';
import { findMember } from '../loaders';
import { enterTenant } from '../wall';
import { findActingRole, managesMembers } from './ranks';

/** The role of a tenant's first member, which some member must always have. */
export const FOUNDING_ROLE: TenantRole = 'ADMIN';

/**
 * Enters a tenant, and makes changes to its members and invitations take turns. Other writes do
 * not wait for this. Lock order: caller, other account, tenant.
 */
export async function lockTenant(db: EntityManager, id: string): Promise<void> {
  await enterTenant(db, id);
  await db.query('SELECT FROM tenants WHERE id = $1 FOR NO KEY UPDATE', [id]);
}

/** The caller's account is locked, so it joins no other tenant meanwhile. */
export async function addCaller(
  context: Context,
  tenantId: string,
  role: TenantRole,
): Promise<void> {
  const userId = callerId(context);
  if (await findMember(context.db, userId)) {
    const message = 'An account belongs to at most one tenant. Leave yours first.';
    throw new UsherError('CONFLICT', 'ALREADY_IN_TENANT', message);
  }
  const member = { userId, tenantId, role, isActive: true, joinedAt: new Date() };
  await context.db.insert(Members, member);
  fileAbout(context.trail, tenantId, 'tenant', tenantId);
}

// Each of these needs the member's account and its tenant locked.

export async function changeMember(
  context: Context,
  member: Member,
  changes: Partial<Pick<Member, 'role' | 'isActive'>>,
): Promise<Member> {
  const changed = { ...member, ...changes };
  if (!administers(changed)) await assertNotLastAdmin(context.db, member);
  await context.db.update(Members, keyOf(member), changes);
  await settle(context, member);
  return changed;
}

export async function dropMember(context: Context, member: Member): Promise<void> {
  await assertNotLastAdmin(context.db, member);
  await context.db.delete(Members, keyOf(member));
  await settle(context, member);
}

/** Voids the invitations that a member could no longer send, and has their streams checked. */
export async function settle(context: Context, { tenantId, userId }: Member): Promise<void> {
  const { db } = context;
  if (!managesMembers(context, await findActingRole(db, tenantId, userId))) {
    await db.delete(Invitations, { tenantId, senderId: userId });
  }
  await announce(db, topicOf('user', userId));
}

function keyOf({ tenantId, userId }: Member): Pick<Member, 'tenantId' | 'userId'> {
  return { tenantId, userId };
}

function administers({ role, isActive }: Member): boolean {
  return isActive && role === FOUNDING_ROLE;
}

/** One who is deactivated or banned could not take over, and does not count. */
async function assertNotLastAdmin(db: EntityManager, member: Member): Promise<void> {
  if (!administers(member)) return;
  const others = await db.query<unknown[]>(
    `SELECT FROM tenant_members m JOIN users u ON u.id = m.user_id
     WHERE m.tenant_id = $1 AND m.user_id <> $2 AND m.role = $3
       AND m.is_active AND u.status = 'ACTIVE'
     LIMIT 1`,
    [member.tenantId, member.userId, FOUNDING_ROLE],
  );
  if (others.length > 0) return;
  const message = `This is the tenant's last ${FOUNDING_ROLE}. Give another member that role first.`;
  throw new UsherError('CONFLICT', 'LAST_ADMIN', message);
}
