import type { EntityManager } from 'typeorm';
import { Trail } from '../../../audit/trail';
import { enqueue, type Task } from '../../../database/queue/task';
import { columnsOf } from '../../../database/table';
import { transaction } from '../../../database/transaction';
import type { Context, Services } from '../context';
import { internalCaller } from '../../operator';
import { reject } from './actions/progress';
import { validate } from './actions/validate';
import { ChangeRequests, type ChangeRequest } from './entities';

const KEPT_FAILING = {
  code: 'INTERNAL_SERVER_ERROR',
  reason: 'VALIDATION_FAILED',
  message: "The request kept failing, and nothing was changed. The server's log has the cause.",
} as const;

export const permissionValidator: Task<Services, { readonly requestId: string }> = {
  name: 'validate-request',
  lane: 'database',
  attempts: 3,
  run: (services, { requestId }) => inItsTurn(services, requestId, validate),
  giveUp: (services, { requestId }) =>
    inItsTurn(services, requestId, (context, request) => reject(context, request, KEPT_FAILING)),
};

/**
 * Settles a request if it is the first in the queue of its subject. If not, its job ends, and it
 * gets another when the one before it is settled. The queue's own order would not do: there, a
 * job that is tried again loses its place.
 */
function inItsTurn(
  services: Services,
  requestId: string,
  settle: (context: Context, request: ChangeRequest) => Promise<unknown>,
): Promise<void> {
  return transaction(services.database.manager, async (db) => {
    const request = await lockQueued(db, requestId);
    const [firstId, nextId] = request?.queue ?? [];
    if (!request || firstId !== request.id) return;

    const trail = new Trail('validate');
    await settle(
      {
        services,
        db,
        credential: null,
        address: 'validator',
        caller: internalCaller('validator'),
        trail,
      },
      request,
    );
    if (nextId) await enqueue(db, permissionValidator, { requestId: nextId });
  });
}

type Queued = ChangeRequest & {
  /** The first two requests that wait on its subject. */
  readonly queue: readonly string[];
};

/** Locks in the order of every write: accounts, and then the workspace. */
async function lockQueued(db: EntityManager, id: string): Promise<Queued | undefined> {
  await db.query(
    `SELECT FROM users WHERE id = ANY (ARRAY(
       SELECT unnest(ARRAY[requester_id, reviewer_id, (content ->> 'userId')::uuid])
       FROM change_requests WHERE id = $1
     )) ORDER BY id FOR NO KEY UPDATE`,
    [id],
  );
  await db.query(
    `SELECT FROM workspaces WHERE id = (SELECT workspace_id FROM change_requests WHERE id = $1)
     FOR NO KEY UPDATE`,
    [id],
  );
  const [request] = await db.query<Queued[]>(
    `SELECT ${columnsOf(ChangeRequests)}, ARRAY(
       SELECT id FROM change_requests AS queued
       WHERE subject_id = change_requests.subject_id AND status = 'QUEUED' ORDER BY turn LIMIT 2
     ) AS queue
     FROM change_requests WHERE id = $1 AND status = 'QUEUED' FOR NO KEY UPDATE`,
    [id],
  );
  return request;
}
