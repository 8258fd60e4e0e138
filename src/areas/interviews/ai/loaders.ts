import type { EntityManager } from 'typeorm';
import { batched, batchedByKey, byOrdinal } from '../../../database/batching';
import { loadPage, orderByTime, type Connection } from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import type { AiAnswerKind, RoomAiAnswersArgs } from '../generated';
import { Answers, type Answer } from './entities';

export const loadAnswer = batchedByKey(Answers, 'id');

export const loadReply = batchedByKey(Answers, 'messageId');

/** A room's answers as one participant has them: without the reviews that others asked for. */
export interface View {
  readonly roomId: string;
  readonly userId: string;
}

const IN_VIEW = `room_id = asked.room AND (kind <> 'REVIEW' OR requester_id = asked.reader)`;
const IN_LIST = `${IN_VIEW} AND kind = coalesce(asked.only_kind, kind)`;

interface List extends View {
  readonly kind: AiAnswerKind | null;
}

interface Page extends List {
  readonly limit: number;
  readonly after: readonly [Date, string] | null;
}

function parametersOf(lists: readonly List[]): unknown[] {
  return [
    lists.map(({ roomId }) => roomId),
    lists.map(({ userId }) => userId),
    lists.map(({ kind }) => kind),
  ];
}

const loadAnswers = batched(async (db, pages: readonly Page[]) => {
  const rows = await db.query<(Answer & { ordinal: string })[]>(
    `SELECT asked.ordinal, page.*
     FROM unnest($1::uuid[], $2::uuid[], $3::text[], $4::integer[], $5::timestamptz[], $6::uuid[])
       WITH ORDINALITY AS asked (room, reader, only_kind, size, after_time, after_id, ordinal),
     LATERAL (
       SELECT ${columnsOf(Answers)} FROM ai_answers
       WHERE ${IN_LIST} AND (after_time IS NULL OR (requested_at, id) > (after_time, after_id))
       ORDER BY requested_at, id LIMIT asked.size
     ) AS page
     ORDER BY page."requestedAt", page.id`,
    [
      ...parametersOf(pages),
      pages.map(({ limit }) => limit),
      pages.map(({ after }) => after?.[0]),
      pages.map(({ after }) => after?.[1]),
    ],
  );
  return byOrdinal<Answer>(pages, rows);
});

const countAnswers = batched(async (db, lists: readonly List[]) => {
  const rows = await db.query<{ count: string }[]>(
    `SELECT (SELECT count(*) FROM ai_answers WHERE ${IN_LIST})
     FROM unnest($1::uuid[], $2::uuid[], $3::text[])
       WITH ORDINALITY AS asked (room, reader, only_kind, ordinal)
     ORDER BY ordinal`,
    parametersOf(lists),
  );
  return rows.map(({ count }) => Number(count));
});

const OLDEST_FIRST = orderByTime<Answer>('aiAnswers', ({ requestedAt, id }) => [requestedAt, id]);

export function listAnswers(
  db: EntityManager,
  view: View,
  args: RoomAiAnswersArgs,
): Promise<Connection<Answer>> {
  const list = { ...view, kind: args.kind ?? null };
  return loadPage(OLDEST_FIRST, args, {
    load: (limit, after) => loadAnswers(db, { ...list, limit, after }),
    count: () => countAnswers(db, list),
  });
}

export function findChangedAnswers(
  db: EntityManager,
  { roomId, userId }: View,
  { after, limit }: { readonly after: number; readonly limit: number },
): Promise<Answer[]> {
  return db.query<Answer[]>(
    `SELECT ${columnsOf(Answers)} FROM ai_answers, (VALUES ($1::uuid, $2::uuid)) AS asked (room, reader)
     WHERE ${IN_VIEW} AND version > $3 ORDER BY version LIMIT $4`,
    [roomId, userId, after, limit],
  );
}

export async function findLatestVersion(db: EntityManager, roomId: string): Promise<number> {
  return (await db.maximum(Answers, 'version', { roomId })) ?? 0;
}
