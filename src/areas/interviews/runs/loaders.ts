import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { batched, batchedByKey, byOrdinal, type Lookup } from '../../../database/batching';
import { count, loadPage, type Connection, type PageArguments } from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import { toUuid } from '../../../database/uuid';
import type { CaseDetails } from '../generated';
import { loadProblem, loadTestCases } from '../../problems';
import { Runs, RunTexts, type CaseResult, type Run } from './entities';
import type { Case } from './judge';

/** A room's runs, or its submissions. */
export type RunList = Pick<Run, 'roomId' | 'kind'>;

export const loadRun = batchedByKey(Runs, 'id');

export const loadRunText = batchedByKey(RunTexts, 'runId');

/** The guard has decided on the room, so a run of another room must not be found. */
export async function findRun(
  db: EntityManager,
  kind: Run['kind'],
  { roomId, id }: { readonly roomId: string; readonly id: string },
): Promise<Run | null> {
  const run = await loadRun(db, id);
  return run?.roomId === toUuid(roomId) && run.kind === kind ? run : null;
}

interface RunsKey extends RunList {
  readonly limit: number;
  readonly after: number;
}

function runsInOrder(
  column: 'position' | 'revision',
  direction: 'ASC' | 'DESC',
): Lookup<RunsKey, Run[]> {
  return batched(async (db, keys: readonly RunsKey[]) => {
    const rows = await db.query<(Run & { ordinal: string })[]>(
      `SELECT asked.ordinal, page.*
       FROM unnest($1::uuid[], $2::text[], $3::integer[], $4::integer[])
         WITH ORDINALITY AS asked (room_id, kind, size, after, ordinal),
       LATERAL (
         SELECT ${columnsOf(Runs)} FROM runs
         WHERE room_id = asked.room_id AND kind = asked.kind
           AND ${column} ${direction === 'ASC' ? '>' : '<'} asked.after
         ORDER BY ${column} ${direction} LIMIT asked.size
       ) AS page
       ORDER BY page.${column} ${direction}`,
      [
        keys.map(({ roomId }) => roomId),
        keys.map(({ kind }) => kind),
        keys.map(({ limit }) => limit),
        keys.map(({ after }) => after),
      ],
    );
    return byOrdinal<Run>(keys, rows);
  });
}

const loadEarlierRuns = runsInOrder('position', 'DESC');
export const loadChangedRuns = runsInOrder('revision', 'ASC');

/** A list's highest position, which is its length, and its highest revision. */
export const loadLatest = batched((db, lists: readonly RunList[]) => {
  const highest = (column: string): string =>
    `(SELECT coalesce(max(${column}), 0) FROM runs
      WHERE room_id = asked.room_id AND kind = asked.kind) AS ${column}`;
  return db.query<Pick<Run, 'position' | 'revision'>[]>(
    `SELECT ${highest('position')}, ${highest('revision')}
     FROM unnest($1::uuid[], $2::text[]) WITH ORDINALITY AS asked (room_id, kind, ordinal)
     ORDER BY ordinal`,
    [lists.map(({ roomId }) => roomId), lists.map(({ kind }) => kind)],
  );
});

export function countOpenRuns(
  db: EntityManager,
  column: 'author_id' | 'room_id',
  id: string,
): Promise<number> {
  return count(db, `runs WHERE ${column} = $1 AND finished_at IS NULL`, [id]);
}

export function listRuns(
  db: EntityManager,
  list: RunList,
  page: PageArguments,
): Promise<Connection<Run>> {
  const order = { name: list.kind, key: z.int32(), keyOf: (run: Run) => run.position };
  return loadPage(order, page, {
    load: (limit, after) => loadEarlierRuns(db, { ...list, limit, after: after ?? 2 ** 31 - 1 }),
    count: async () => (await loadLatest(db, list)).position,
  });
}

export const loadCaseResults = batched(async (db, runIds: readonly string[]) => {
  const rows = await db.query<(CaseResult & { ordinal: string })[]>(
    `SELECT ordinal, run_id AS "runId", position, is_hidden AS "isHidden", verdict
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (run_id, ordinal)
     JOIN case_results USING (run_id)
     ORDER BY position`,
    [runIds],
  );
  return byOrdinal<CaseResult>(runIds, rows);
});

export const loadCaseDetails = batched(async (db, cases: readonly CaseResult[]) => {
  const rows = await db.query<{ details: CaseDetails | null }[]>(
    `SELECT details
     FROM unnest($1::uuid[], $2::integer[]) WITH ORDINALITY AS asked (run_id, position, ordinal)
     LEFT JOIN case_results USING (run_id, position)
     ORDER BY ordinal`,
    [cases.map(({ runId }) => runId), cases.map(({ position }) => position)],
  );
  return rows.map(({ details }) => details);
});

/** From one snapshot, so that an edit cannot come between the examples and the hidden cases. */
export function loadCases(pool: EntityManager, problemId: string): Promise<Case[]> {
  return pool.transaction('REPEATABLE READ', async (db) => {
    const examples = (await loadProblem(db, problemId))?.examples ?? [];
    const hidden = await loadTestCases(db, problemId);
    return [
      ...examples.map((example) => ({ ...example, isHidden: false })),
      ...hidden.map((testCase) => ({ ...testCase, isHidden: true })),
    ];
  });
}
