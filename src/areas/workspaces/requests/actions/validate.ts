import type { StoredDecision } from '../../../../audit/outcome';
import { UsherError } from '../../../../errors/usher-error';
import type { Verdict } from '../../../../policy/verdicts';
import type { Context } from '../../context';
import { capabilityFor, type ChangeRequest } from '../entities';
import { mayMake } from '../locators';
import { findObstacle } from './obstacles';
import { advance, eventOf, reject } from './progress';
import { applyChange, readSubject } from './subjects';

/**
 * Decides a request and applies it, in the transaction that holds its locks. The queue and the
 * fast path both come here.
 */
export async function validate(context: Context, request: ChangeRequest): Promise<ChangeRequest> {
  const { requesterId, reviewerId } = request;
  const decisions: StoredDecision[] = [];
  const decideFor = async (userId: string): Promise<Verdict> => {
    const verdict = await mayMake({ ...context, credential: { userId } }, request);
    // Facts that could not be loaded say nothing about the request, so it is tried again.
    if (!verdict.allowed && verdict.code === 'SERVICE_UNAVAILABLE') {
      throw new UsherError(verdict.code, verdict.reason, verdict.message);
    }
    decisions.push(describe(request, userId, verdict));
    return verdict;
  };

  // The requester first: what they may no longer ask for must not go back to waiting.
  const verdict = await decideFor(requesterId);
  if (!verdict.allowed) {
    const message = reviewerId ? 'Its proposer may no longer make this change.' : verdict.message;
    return reject(context, request, { ...verdict, message }, decisions);
  }

  const approval = reviewerId === null ? undefined : await decideFor(reviewerId);
  if (approval && !approval.allowed) {
    const pending = { ...request, status: 'PENDING_APPROVAL', reviewerId: null } as const;
    return advance(context, pending, [
      eventOf(request, 'rejected', { code: approval.code, reason: approval.reason, decisions }),
      eventOf(pending, 'pending'),
    ]);
  }

  const before = await readSubject(context, request);
  const obstacle = await findObstacle(context, request, before);
  if (obstacle) return reject(context, request, obstacle, decisions);

  if (request.source === 'AI_PROPOSAL' && !approval) {
    return advance(context, { ...request, status: 'PENDING_APPROVAL', before }, [
      eventOf(request, 'pending', { decisions }),
    ]);
  }

  const decided = request.isFastPath ? [] : [eventOf(request, 'approved', { decisions })];
  await applyChange(context, request);
  return advance(context, { ...request, status: 'COMPLETED' }, [
    ...decided,
    eventOf(request, 'validated', request.isFastPath ? { decisions } : {}),
    eventOf(request, 'completed'),
  ]);
}

function describe(
  request: ChangeRequest,
  userId: string,
  verdict: Verdict,
): StoredDecision & { readonly userId: string } {
  const denial = verdict.allowed ? undefined : verdict;
  return {
    userId,
    allowed: verdict.allowed,
    code: denial?.code,
    reason: verdict.reason,
    scope: 'workspace',
    capability: denial?.capability ?? capabilityFor(request),
    id: request.subjectId,
  };
}
