import { announce } from '../../../../database/notifications';
import { topicOf } from '../../../context';
import type { Context } from '../../context';
import { Workspaces } from '../../entities';
import { ChangeRequests, type ChangeRequest } from '../entities';
import { reject } from './progress';

/** What is still queued in it is left to the validator, which finds no member. */
export async function eraseWorkspace(context: Context, id: string): Promise<void> {
  const { db } = context;
  await withdrawProposals(
    context,
    { scopeId: id },
    'WORKSPACE_DELETED',
    'Its workspace has been deleted.',
  );
  await forgetContent(context, id);
  await db.delete(Workspaces, { id });
  await announce(db, topicOf('workspace', id));
}

/** Rejects the waiting proposals that nobody could approve any more. */
export async function withdrawProposals(
  context: Context,
  whose: Pick<ChangeRequest, 'scopeId'> | Pick<ChangeRequest, 'requesterId'>,
  reason: string,
  message: string,
): Promise<void> {
  const pending = await context.db.findBy(ChangeRequests, { ...whose, status: 'PENDING_APPROVAL' });
  for (const proposal of pending) {
    await reject(context, proposal, { code: 'NOT_FOUND', reason, message });
  }
}

/** The requests of a workspace, or of a person's own entities, outlive it, but not what they said. */
export async function forgetContent({ db }: Context, scopeId: string): Promise<void> {
  await db.query(`UPDATE change_requests SET content = '{}', before = NULL WHERE scope_id = $1`, [
    scopeId,
  ]);
}
