import type { EntityManager } from 'typeorm';
import { batchedByKey } from '../../../database/batching';
import { count, loadPage, orderByTime, type Connection } from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { QueryChangeRequestsArgs } from '../generated';
import { ChangeRequests, type ChangeRequest } from './entities';
import { heldOnOwn } from './own-subjects';

export const loadRequest = batchedByKey(ChangeRequests, 'id');

/** The locator "changeRequest" as a filter, over what the engine says that the caller holds. */
const VISIBLE = `change_requests WHERE scope_id = $1 AND (
  requester_id = $2 OR 'request:read' = ANY($3) OR proposed_turn IS NOT NULL AND (
    lower(subject || ':' || operation) = ANY($3)
    OR owner_id = $2 AND lower(subject || ':' || operation) = ANY($4)
  )
)`;

/** Without a workspace, a field is about the caller's personal entities. */
export function scopeIdOf(context: Context, workspaceId: string | null | undefined): string {
  return workspaceId?.toLowerCase() ?? callerId(context);
}

async function visibleIn(context: Context, id: string): Promise<unknown[]> {
  const held = await context.services.authorizer.capabilities(context, { scope: 'workspace', id });
  return [id, callerId(context), held, heldOnOwn(held)];
}

const NEWEST_FIRST = orderByTime<ChangeRequest>('requests', ({ createdAt, id }) => [createdAt, id]);

export async function listRequests(
  context: Context,
  args: Partial<QueryChangeRequestsArgs>,
): Promise<Connection<ChangeRequest>> {
  const { db } = context;
  const matching = `${VISIBLE} AND ($5::text IS NULL OR status = $5)`;
  const filters = [
    ...(await visibleIn(context, scopeIdOf(context, args.workspaceId))),
    args.status,
  ];
  return loadPage(NEWEST_FIRST, args, {
    load: (limit, after) =>
      db.query<ChangeRequest[]>(
        `SELECT ${columnsOf(ChangeRequests)} FROM ${matching}
           AND ($7::timestamptz IS NULL OR (created_at, id) < ($7, $8))
         ORDER BY created_at DESC, id DESC LIMIT $6`,
        [...filters, limit, after?.[0], after?.[1]],
      ),
    count: () => count(db, matching, filters),
  });
}

/** The proposals that the caller may see, and whose status has changed after a turn. */
export async function loadProposalsAfter(
  context: Context,
  scopeId: string,
  turn: string,
  limit: number,
): Promise<ChangeRequest[]> {
  return context.db.query<ChangeRequest[]>(
    `SELECT ${columnsOf(ChangeRequests)} FROM ${VISIBLE}
       AND proposed_turn IS NOT NULL AND turn > $5 ORDER BY turn LIMIT $6`,
    [...(await visibleIn(context, scopeId)), turn, limit],
  );
}

export async function latestProposalTurn(db: EntityManager, scopeId: string): Promise<string> {
  const [{ turn }] = await db.query<[{ turn: string }]>(
    `SELECT coalesce(max(turn), 0) AS turn FROM change_requests
     WHERE scope_id = $1 AND proposed_turn IS NOT NULL`,
    [scopeId],
  );
  return turn;
}
