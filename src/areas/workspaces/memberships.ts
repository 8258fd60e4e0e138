import type { EntityManager } from 'typeorm';
import { isInTransaction } from '../../database/transaction';
import { toUuid } from '../../database/uuid';
import type { Actor, Membership } from '../../policy/facts';
import type { Context } from './context';
import { CREATOR, memberId } from './entities';
import { loadMember } from './loaders';

/** Every write to a workspace holds its row until it commits, so they happen one at a time. */
export async function lockWorkspaces(db: EntityManager, ids: readonly string[]): Promise<void> {
  await db.query('SELECT FROM workspaces WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE', [
    ids.map(toUuid),
  ]);
}

/** The facts behind `@workspaceCapability`. An agent has those of its user. */
export async function workspaceMemberships(
  ids: readonly string[],
  actor: Actor,
  { db }: Context,
): Promise<(Membership | null)[]> {
  // A statement of its own: the next one then sees the removal that this one had to wait for.
  if (isInTransaction(db)) await lockWorkspaces(db, ids);
  const members = await Promise.all(ids.map((id) => loadMember(db, memberId(id, actor.id))));
  return members.map((member) => member && { role: member.role, owner: member.role === CREATOR });
}
