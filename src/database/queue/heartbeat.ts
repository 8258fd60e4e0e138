import type { Pool } from 'pg';

export const HEARTBEAT_MS = 2000;
const PRESUMED_DEAD = `interval '8 seconds'`;

/**
 * Says that these pools of workers live, and frees the jobs of those that have fallen silent.
 * By itself, graphile-worker would leave a dead worker's jobs locked for four hours.
 */
export async function beat(pool: Pool, workerPoolIds: readonly string[]): Promise<boolean> {
  const { rowCount } = await pool.query(
    `WITH alive AS (
       INSERT INTO worker_heartbeats SELECT unnest($1::text[]), now()
       ON CONFLICT (pool_id) DO UPDATE SET seen_at = now()
     ), forgotten AS (
       DELETE FROM worker_heartbeats WHERE seen_at < now() - interval '1 hour' AND pool_id <> ALL($1)
     )
     SELECT graphile_worker.force_unlock_workers(array_agg(DISTINCT locked_by))
     FROM graphile_worker.jobs LEFT JOIN worker_heartbeats ON pool_id = locked_by
     WHERE locked_by <> ALL($1) AND greatest(locked_at, seen_at) < now() - ${PRESUMED_DEAD}
     HAVING count(*) > 0`,
    [workerPoolIds],
  );
  return rowCount !== 0;
}
