import { IsNull } from 'typeorm';
import { announce } from '../../../database/notifications';
import { UsherError } from '../../../errors/usher-error';
import { accountClosed } from '../../accounts';
import { topicOf, write } from '../../context';
import type { Context } from '../context';
import { CREATOR, Entities, Members, type Member } from '../entities';
import { loadWorkspace } from '../loaders';
import { lockWorkspaces } from '../memberships';
import { eraseWorkspace, forgetContent, withdrawProposals } from '../requests/actions/erasure';
import { ChangeRequests } from '../requests/entities';

/**
 * A deleted account leaves its workspaces, and takes its personal entities along. A ban can be
 * lifted, so it changes nothing here: the validator refuses what a banned account has asked for.
 */
export const vacateWorkspaces = accountClosed.on(async (context: Context, { user, cause }) => {
  if (cause !== 'DELETED') return;
  const { db } = context;
  // Its account is locked, so it is added nowhere and proposes nothing meanwhile.
  const pending = { requesterId: user.id, status: 'PENDING_APPROVAL' } as const;
  const places = [
    ...(await db.findBy(Members, { userId: user.id })),
    ...(await db.findBy(ChangeRequests, pending)),
  ];
  await lockWorkspaces(
    db,
    places.flatMap(({ workspaceId }) => workspaceId ?? []),
  );

  await withdrawProposals(
    context,
    pending,
    'ACCOUNT_DELETED',
    "Its proposer's account has been deleted.",
  );
  for (const member of await db.findBy(Members, { userId: user.id })) await vacate(context, member);
  await db.delete(Entities, { workspaceId: IsNull(), authorId: user.id });
  await forgetContent(context, user.id);
});

async function vacate(context: Context, { id, workspaceId, role }: Member): Promise<void> {
  const { db } = context;
  const isCreator = role === CREATOR;
  if (isCreator && (await db.countBy(Members, { workspaceId })) > 1) {
    // Nobody can succeed them, and the others' work must not vanish as a side effect.
    const workspace = await loadWorkspace(db, workspaceId);
    const message = `You own the workspace "${workspace?.name}", which has other members. Delete it, or remove them, first.`;
    throw new UsherError('CONFLICT', 'OWNS_SHARED_WORKSPACE', message, { workspaceId });
  }

  const trail = context.trail.branch('vacateWorkspace', { cause: 'DELETED' });
  const subject = isCreator ? { kind: 'workspace', id: workspaceId } : { kind: 'member', id };
  trail.about({ ...subject, scope: 'workspace', scopeId: workspaceId });
  await write({ ...context, trail }, async (recorded) => {
    if (isCreator) return eraseWorkspace(recorded, workspaceId);
    await db.delete(Members, { id });
    await announce(db, topicOf('workspace', workspaceId));
  });
}
