import { randomUUID } from 'node:crypto';
import { announce } from '../../../database/notifications';
import { accountClosed } from '../../accounts';
import { topicOf, write } from '../../context';
import type { Context } from '../context';
import type { CreateTenantInput } from '../generated';
import { line, readInput } from '../../input';
import { Members, Tenants, type Tenant } from '../entities';
import { fileAbout } from '../filing';
import { findMember } from '../loaders';
import { enterTenant } from '../wall';
import { addCaller, dropMember, FOUNDING_ROLE, lockTenant, settle } from './changes';

export async function createTenant(context: Context, input: CreateTenantInput): Promise<Tenant> {
  const { name } = readInput({ name: line(100) }, input);
  const tenant = { id: randomUUID(), name, createdAt: new Date() };
  await enterTenant(context.db, tenant.id);
  await context.db.insert(Tenants, tenant);
  await addCaller(context, tenant.id, FOUNDING_ROLE);
  return tenant;
}

/**
 * A ban is never held up, and promotes nobody: the member stays, for the day that it is lifted.
 * A deleted account leaves like any other, except that a tenant goes with its only member.
 */
export const vacateTenant = accountClosed.on(async (context: Context, { user, cause }) => {
  const { db } = context;
  const member = await findMember(db, user.id);
  if (!member) return;
  const { tenantId } = member;
  await lockTenant(db, tenantId);
  if (cause === 'BANNED') return settle(context, member);

  const isAlone = (await db.countBy(Members, { tenantId })) === 1;
  const trail = context.trail.branch(isAlone ? 'deleteTenant' : 'leaveTenant', { cause });
  fileAbout(trail, tenantId, 'tenant', isAlone ? tenantId : user.id);
  await write({ ...context, trail }, async (recorded) => {
    if (!isAlone) return dropMember(recorded, member);
    await db.delete(Tenants, { id: tenantId });
    await announce(db, topicOf('tenant', tenantId));
  });
});
