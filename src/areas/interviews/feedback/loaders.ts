import type { EntityManager } from 'typeorm';
import { batched, byOrdinal } from '../../../database/batching';
import { columnsOf } from '../../../database/table';
import { FeedbackEntries, type Feedback } from './entities';

const loadEntries = batched(async (db, sessionIds: readonly string[]) => {
  const rows = await db.query<(Feedback & { ordinal: string })[]>(
    `SELECT asked.ordinal, ${columnsOf(FeedbackEntries)}
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal)
     JOIN feedback ON session_id = asked.id
     ORDER BY given_at, author_id`,
    [sessionIds],
  );
  return byOrdinal<Feedback>(sessionIds, rows);
});

/** Both entries or none. An override cannot show a lone one to an admin who has yet to answer. */
export async function loadExchangedFeedback(
  db: EntityManager,
  sessionId: string,
): Promise<Feedback[]> {
  const entries = await loadEntries(db, sessionId);
  return entries.length === 2 ? entries : [];
}

export async function loadFeedbackBy(
  db: EntityManager,
  sessionId: string,
  userId: string,
): Promise<Feedback | null> {
  return (await loadEntries(db, sessionId)).find(({ authorId }) => authorId === userId) ?? null;
}
