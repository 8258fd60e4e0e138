import { MoreThan } from 'typeorm';
import { lockUser } from '../../../accounts';
import type { Context } from '../../context';
import { CREATOR } from '../../entities';
import { ChangeRequests, type ChangeRequest, type Content } from '../entities';
import type { Refusal } from './progress';

export const SUBJECT_CHANGED: Refusal = {
  code: 'CONFLICT',
  reason: 'SUBJECT_CHANGED',
  message: 'Its subject has changed since this was proposed. It has to be proposed anew.',
};

/** What keeps a change from being made, whoever may ask for it. */
export async function findObstacle(
  context: Context,
  request: ChangeRequest,
  subject: Content | null,
): Promise<Refusal | undefined> {
  const { operation, content } = request;
  const noun =
    request.subject === 'SETTINGS' ? 'setting' : request.subject.toLowerCase().replace('_', ' ');
  if (await isStale(context, request, subject)) return SUBJECT_CHANGED;

  if (operation === 'CREATE' && subject) {
    const message = `The workspace has this ${noun} already.`;
    return { code: 'CONFLICT', reason: 'SUBJECT_EXISTS', message };
  }
  if (operation !== 'CREATE' && !subject) {
    return { code: 'NOT_FOUND', reason: 'SUBJECT_NOT_FOUND', message: `There is no such ${noun}.` };
  }
  if (subject?.role === CREATOR) {
    const message = "A workspace's owner cannot leave, be removed or be given another role.";
    return { code: 'FORBIDDEN', reason: 'OWNER_IS_PERMANENT', message };
  }
  const newcomerId = operation === 'CREATE' ? content.userId : undefined;
  if (newcomerId && (await lockUser(context.db, newcomerId))?.status === 'DELETED') {
    const message = 'That account has been deleted.';
    return { code: 'NOT_FOUND', reason: 'USER_NOT_FOUND', message };
  }
  return undefined;
}

/** A subject changes only through a request, or goes with its account. */
async function isStale(
  { db }: Context,
  { subjectId, proposedTurn, before }: ChangeRequest,
  subject: Content | null,
): Promise<boolean> {
  if (proposedTurn === null) return false;
  if (before && !subject) return true;
  return db.existsBy(ChangeRequests, {
    subjectId,
    status: 'COMPLETED',
    turn: MoreThan(proposedTurn),
  });
}
