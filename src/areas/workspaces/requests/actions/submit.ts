import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { appendEvents } from '../../../../audit/events';
import { enqueue } from '../../../../database/queue/task';
import { columnsOf } from '../../../../database/table';
import { UsherError } from '../../../../errors/usher-error';
import { callerId } from '../../../context';
import type { Context } from '../../context';
import type { ChangeSource } from '../../generated';
import { readInput, text } from '../../../input';
import { loadWorkspace } from '../../loaders';
import { ChangeRequests, type Change, type ChangeRequest } from '../entities';
import { permissionValidator } from '../tasks';
import { allowsFastPath } from '../validation-policy';
import { eventOf, noteAdmission } from './progress';
import { validate } from './validate';

interface Options {
  readonly source?: ChangeSource | null;
  readonly idempotencyKey?: string | null;
}

type Draft = Change &
  Pick<ChangeRequest, 'requesterId' | 'source' | 'agentTokenId' | 'idempotencyKey'>;

/**
 * The one way in for a change. The caller's account and the workspace must be locked, as the
 * guards of a mutation leave them.
 */
export async function submit(
  context: Context,
  options: Options,
  change: Change,
): Promise<ChangeRequest> {
  const { credential } = context;
  const { idempotencyKey } = readInput({ idempotencyKey: text(200).nullish() }, options);
  const machine = credential instanceof UsherError ? undefined : credential?.machine;
  const draft: Draft = {
    ...change,
    requesterId: callerId(context),
    source: machine ? 'AI_PROPOSAL' : (options.source ?? 'USER'),
    agentTokenId: machine?.tokenId ?? null,
    idempotencyKey: idempotencyKey ?? null,
  };
  const request = (await findRepeated(context, draft)) ?? (await start(context, draft));
  noteAdmission(context, request);
  return request;
}

async function start(context: Context, draft: Draft): Promise<ChangeRequest> {
  const { db } = context;
  const request = await insert(context, draft, await takesFastPath(context, draft));
  if (request.isFastPath) return validate(context, request);
  await appendEvents(db, [eventOf(request, 'requested')]);
  await enqueue(db, permissionValidator, { requestId: request.id });
  return request;
}

async function takesFastPath({ db }: Context, draft: Draft): Promise<boolean> {
  const { source, workspaceId, subjectId } = draft;
  if (source === 'AI_PROPOSAL' || workspaceId === null) return false;
  const workspace = await loadWorkspace(db, workspaceId);
  if (!workspace || !allowsFastPath(workspace.validationRules, draft)) return false;
  // It must not overtake a request that waits on the same subject.
  return !subjectId || !(await db.existsBy(ChangeRequests, { subjectId, status: 'QUEUED' }));
}

async function insert({ db }: Context, draft: Draft, isFastPath: boolean): Promise<ChangeRequest> {
  const [request] = await db.query<[ChangeRequest]>(
    `INSERT INTO change_requests (
       id, workspace_id, subject, subject_id, operation, content, owner_id, requester_id, source,
       agent_token_id, idempotency_key, is_fast_path, status
     ) VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, 'QUEUED')
     RETURNING ${columnsOf(ChangeRequests)}`,
    [
      randomUUID(),
      draft.workspaceId,
      draft.subject,
      draft.subjectId ?? randomUUID(),
      draft.operation,
      JSON.stringify(draft.content),
      draft.ownerId,
      draft.requesterId,
      draft.source,
      draft.agentTokenId,
      draft.idempotencyKey,
      isFastPath,
    ],
  );
  return request;
}

/** The request that the caller has made with this key before, which must be the same one. */
async function findRepeated({ db }: Context, draft: Draft): Promise<ChangeRequest | null> {
  const { requesterId, idempotencyKey } = draft;
  if (idempotencyKey === null) return null;
  const earlier = await db.findOneBy(ChangeRequests, { requesterId, idempotencyKey });
  if (!earlier) return null;

  const again = { ...draft, subjectId: draft.subjectId ?? earlier.subjectId };
  if (isDeepStrictEqual(essenceOf(again), essenceOf(earlier))) return earlier;
  const message = 'You have used this idempotency key for a different request. Send a new key.';
  throw new UsherError('CONFLICT', 'IDEMPOTENCY_KEY_REUSED', message, { field: 'idempotencyKey' });
}

/** Through JSON, as the stored one has been. */
function essenceOf({
  workspaceId,
  subjectId,
  subject,
  operation,
  source,
  content,
}: Draft): unknown {
  const ids = [workspaceId, subjectId].map((id) => id?.toLowerCase());
  return JSON.parse(JSON.stringify([ids, subject, operation, source, content]));
}
