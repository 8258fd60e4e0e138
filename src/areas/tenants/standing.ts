import type { Trail } from '../../audit/trail';
import { toUuid } from '../../database/uuid';
import type { Actor, Membership } from '../../policy/facts';
import { scopeNamed } from '../../policy/policy';
import type { Context } from './context';
import type { TenantRole } from './generated';
import { fileUnder } from './filing';
import { findMember, loadTenant } from './loaders';
import { keyHolderOf } from './secrets';
import { enterTenant } from './wall';

/** The one tenant in which a caller acts, and as what. */
export interface Standing {
  readonly tenantId: string;
  readonly role: TenantRole;
  readonly isActive: boolean;
}

/** By an operation's trail, which is the one part of a context that lasts as long as it does. */
const decided = new WeakMap<Trail, string>();

/**
 * From what is stored now. Null for a caller who has no tenant, or names one that is not theirs.
 * A write holds the caller's account, and whoever changes a member holds that member's.
 *
 * @param subjectId what the caller is asking about, for the audit trail.
 */
export async function loadStanding(
  context: Context,
  actor: Actor,
  subjectId?: string,
): Promise<Standing | null> {
  const { namedTenant, trail } = context;
  const own = await findStanding(context, actor);
  fileUnder(trail, own?.tenantId, subjectId);
  if (!own || (namedTenant !== undefined && toUuid(namedTenant) !== own.tenantId)) return null;
  if (!decided.has(trail)) decided.set(trail, own.tenantId);
  return own;
}

async function findStanding(
  { db, credential, namedTenant }: Context,
  actor: Actor,
): Promise<Standing | null> {
  if (actor.kind === 'apiKey') {
    return { tenantId: keyHolderOf(credential).tenantId, role: 'INTEGRATION', isActive: true };
  }
  if (actor.kind === 'agent') return null;
  if (!isEverywhere(actor)) return findMember(db, actor.id);

  const tenantId = namedTenant ?? (await findMember(db, actor.id))?.tenantId;
  const tenant = tenantId === undefined ? null : await loadTenant(db, tenantId);
  return tenant && { tenantId: tenant.id, role: 'SUPERADMIN', isActive: true };
}

/** The platform's SUPERADMIN has the tenant role of that name in every tenant. */
export function isEverywhere({ role }: Actor): boolean {
  return role === 'SUPERADMIN';
}

/** The facts behind `@tenantCapability`. */
export async function tenantMemberships(
  ids: readonly string[],
  actor: Actor,
  context: Context,
): Promise<(Membership | null)[]> {
  const standing = await loadStanding(context, actor);
  if (!standing) return ids.map(() => null);
  const { capabilities } = scopeNamed(context.services.policy, 'tenant');
  const suspended = standing.isActive ? [] : [...capabilities.keys()];
  const withheld = Object.fromEntries(suspended.map((name) => [name, 'MEMBER_DEACTIVATED']));
  return ids.map((id) =>
    toUuid(id) === standing.tenantId ? { role: standing.role, withheld } : null,
  );
}

/**
 * The tenant of a guard that names none. An operation keeps its first, so that a caller who
 * changes tenants meanwhile is never judged in one and served from the other.
 */
export async function defaultTenant(actor: Actor, context: Context): Promise<string | undefined> {
  if (!decided.has(context.trail)) await loadStanding(context, actor);
  return decided.get(context.trail);
}

/** The caller's tenant, behind a `@tenantCapability` that has passed in it. It asks no database. */
export function decidedTenant({ trail }: Context): string {
  const tenantId = decided.get(trail);
  if (tenantId === undefined) throw new Error('A field that acts in a tenant has no tenant guard.');
  return tenantId;
}

/** Lets a mutation's transaction see and change the rows of the caller's tenant, and names it. */
export async function enterDecidedTenant(context: Context): Promise<string> {
  const tenantId = decidedTenant(context);
  await enterTenant(context.db, tenantId);
  return tenantId;
}

/** Stands in for a guard where none runs: the demo's seed, or a job, acts in this tenant. */
export async function actInTenant(context: Context, tenantId: string): Promise<void> {
  decided.set(context.trail, tenantId);
  fileUnder(context.trail, tenantId);
  await enterTenant(context.db, tenantId);
}
