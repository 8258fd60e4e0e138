import { tame } from '../../../audit/events';
import { BY_TIME, EVENT_COLUMNS, HAS_VERDICT, type StoredEvent } from '../../../audit/reading';
import { batched, byOrdinal } from '../../../database/batching';
import { count, loadPage, type Connection } from '../../../database/paging';
import type { Context } from '../context';
import type { QueryPermissionHistoryArgs } from '../generated';
import { scopeIdOf } from './loaders';

export const loadEventsOfRequest = batched(async (db, ids: readonly string[]) => {
  const rows = await db.query<(StoredEvent & { ordinal: string })[]>(
    `SELECT asked.ordinal, ${EVENT_COLUMNS}
     FROM unnest($1::text[]) WITH ORDINALITY AS asked (id, ordinal)
     JOIN events ON scope = 'workspace' AND data ->> 'requestId' = asked.id
     ORDER BY sequence`,
    [ids],
  );
  return byOrdinal<StoredEvent>(ids, rows);
});

/** As docs/workspace-requests.md gives it, narrowed to the scope that the guard has opened. */
const HISTORY = `events WHERE subject_id = $1
  AND (${HAS_VERDICT.APPROVED} OR ${HAS_VERDICT.REJECTED})
  AND scope = 'workspace' AND scope_id = $2
  AND NOT ($3 AND split_part(type, '.', 2) IN ('read', 'subscribe'))`;

const OLDEST_FIRST = { ...BY_TIME, name: 'history' };

export function listPermissionHistory(
  context: Context,
  args: QueryPermissionHistoryArgs,
): Promise<Connection<StoredEvent>> {
  const { db } = context;
  const filters = [
    tame(args.subjectId),
    scopeIdOf(context, args.workspaceId),
    args.writesOnly === true,
  ];
  return loadPage(OLDEST_FIRST, args, {
    load: (limit, after) =>
      db.query<StoredEvent[]>(
        `SELECT ${EVENT_COLUMNS} FROM ${HISTORY}
           AND ($5::timestamptz IS NULL OR (timestamp, sequence) > ($5, $6))
         ORDER BY timestamp, sequence LIMIT $4`,
        [...filters, limit, after?.[0], after?.[1]],
      ),
    count: () => count(db, HISTORY, filters),
  });
}
