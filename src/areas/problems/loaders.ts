import { batched, batchedByKey, byOrdinal } from '../../database/batching';
import { columnsOf } from '../../database/table';
import { toUuid } from '../../database/uuid';
import { Problems, TestCases, type TestCase } from './entities';

/** A problem, without its hidden cases. */
export const loadProblem = batchedByKey(Problems, 'id');

/** A problem's hidden cases, in order. Only `problem:edit` may see them. */
export const loadTestCases = batched(async (db, problemIds: readonly string[]) => {
  const rows = await db.query<(TestCase & { ordinal: string })[]>(
    `SELECT asked.ordinal, ${columnsOf(TestCases)}
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (problem_id, ordinal)
     JOIN test_cases USING (problem_id)
     ORDER BY position`,
    [problemIds.map(toUuid)],
  );
  return byOrdinal<TestCase>(problemIds, rows);
});

export const isBookmarked = batched(
  async (db, keys: readonly (readonly [userId: string, problemId: string])[]) => {
    const rows = await db.query<{ isBookmarked: boolean }[]>(
      `SELECT problem_bookmarks.user_id IS NOT NULL AS "isBookmarked"
       FROM unnest($1::uuid[], $2::uuid[]) WITH ORDINALITY AS asked (user_id, problem_id, ordinal)
       LEFT JOIN problem_bookmarks USING (user_id, problem_id)
       ORDER BY ordinal`,
      [keys.map(([userId]) => userId), keys.map(([, problemId]) => problemId)],
    );
    return rows.map((row) => row.isBookmarked);
  },
);
