import { enqueue } from '../../../../database/queue/task';
import { UsherError } from '../../../../errors/usher-error';
import { callerId } from '../../../context';
import type { Context } from '../../context';
import type { ApproveProposalInput, RejectProposalInput } from '../../generated';
import { readInput, text } from '../../../input';
import type { ChangeRequest } from '../entities';
import { loadRequest } from '../loaders';
import { permissionValidator } from '../tasks';
import { SUBJECT_CHANGED } from './obstacles';
import { advance, eventOf, noteAdmission, reject } from './progress';

/** Puts a proposal back into the queue, now as the request of a person. */
export async function approveProposal(
  context: Context,
  { requestId }: ApproveProposalInput,
): Promise<ChangeRequest> {
  const proposal = await takeUp(context, requestId);
  await enqueue(context.db, permissionValidator, { requestId: proposal.id });
  return advance(context, { ...proposal, status: 'QUEUED' }, [eventOf(proposal, 'requested')]);
}

export async function rejectProposal(
  context: Context,
  input: RejectProposalInput,
): Promise<ChangeRequest> {
  const { note } = readInput({ note: text(1000).nullish() }, input);
  const message = note ?? 'A person has turned this proposal down.';
  const proposal = await takeUp(context, input.requestId);
  return reject(context, proposal, { code: 'FORBIDDEN', reason: 'DECLINED', message });
}

/** An approver is told with an error that what they saw is out of date. */
export function assertNotStale({ id, reason }: ChangeRequest): void {
  if (reason !== SUBJECT_CHANGED.reason) return;
  throw new UsherError(SUBJECT_CHANGED.code, reason, SUBJECT_CHANGED.message, { requestId: id });
}

/** The guard holds the lock of the proposal's scope, so of two reviewers one comes too late. */
async function takeUp(context: Context, id: string): Promise<ChangeRequest> {
  const request = await loadRequest(context.db, id);
  if (request?.source !== 'AI_PROPOSAL') {
    throw new UsherError('CONFLICT', 'NOT_A_PROPOSAL', 'This request is not a proposal.');
  }
  noteAdmission(context, request);
  if (request.status === 'PENDING_APPROVAL') return { ...request, reviewerId: callerId(context) };

  if (request.status === 'QUEUED' && request.reviewerId === null) {
    const message = 'The validator has not looked at this proposal yet. Try again shortly.';
    throw new UsherError('CONFLICT', 'NOT_YET_PENDING', message);
  }
  throw new UsherError('CONFLICT', 'ALREADY_DECIDED', 'This proposal has been decided already.');
}
