import { appendEvents, type AuditEvent } from '../../../../audit/events';
import type { StoredDecision } from '../../../../audit/outcome';
import { announce } from '../../../../database/notifications';
import type { ErrorCode } from '../../../../errors/usher-error';
import { topicOf } from '../../../context';
import type { Context } from '../../context';
import type { ChangeRequest } from '../entities';

type Phase = 'requested' | 'pending' | 'approved' | 'rejected' | 'validated' | 'completed';

export interface Refusal {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly message: string;
}

/**
 * An event holds none of a change's content. Once a person has taken up a proposal, its events
 * are theirs: they lose the AI's mark, and name the proposal instead.
 */
export function eventOf(request: ChangeRequest, phase: Phase, details?: object): AuditEvent {
  const { id, subject, operation, requesterId, reviewerId, source, agentTokenId } = request;
  const origin = reviewerId
    ? { source: 'USER', proposalId: id, proposerId: requesterId }
    : { source, agentTokenId: agentTokenId ?? undefined };
  return {
    type: `${subject}.${operation}.${phase}`.toLowerCase(),
    userId: reviewerId ?? requesterId,
    subjectId: request.subjectId,
    scope: 'workspace',
    scopeId: request.scopeId,
    data: { requestId: id, path: request.isFastPath ? 'fast' : 'validator', ...origin, ...details },
    timestamp: new Date(),
  };
}

/** Stores a request's next state with the events that led to it, and publishes it on commit. */
export async function advance(
  { db }: Context,
  next: ChangeRequest,
  events: readonly AuditEvent[],
): Promise<ChangeRequest> {
  const { id, status, reviewerId, code, reason, explanation, before } = next;
  const [[drawn]] = await db.query<
    [[Pick<ChangeRequest, 'turn' | 'proposedTurn' | 'updatedAt'>], number]
  >(
    `UPDATE change_requests
     SET status = $2, reviewer_id = $3, code = $4, reason = $5, explanation = $6, before = $7,
         turn = drawn, updated_at = DEFAULT,
         proposed_turn = coalesce(proposed_turn, CASE WHEN $2 = 'PENDING_APPROVAL' THEN drawn END)
     FROM nextval('change_turns') AS drawn
     WHERE id = $1 RETURNING turn, proposed_turn AS "proposedTurn", updated_at AS "updatedAt"`,
    [id, status, reviewerId, code, reason, explanation, before && JSON.stringify(before)],
  );
  await appendEvents(db, events);
  await announce(db, topicOf('request', id));
  if (drawn.proposedTurn !== null) await announce(db, topicOf('proposals', next.scopeId));
  return { ...next, ...drawn };
}

export function reject(
  context: Context,
  request: ChangeRequest,
  { code, reason, message }: Refusal,
  decisions?: readonly StoredDecision[],
): Promise<ChangeRequest> {
  return advance(context, { ...request, status: 'REJECTED', code, reason, explanation: message }, [
    eventOf(request, 'rejected', { code, reason, decisions }),
  ]);
}

/** Files the mutation's own event under the request, out of its subject's permission history. */
export function noteAdmission({ trail }: Context, { id, scopeId }: ChangeRequest): void {
  trail.about({ kind: 'request', id, scope: 'workspace', scopeId });
}
