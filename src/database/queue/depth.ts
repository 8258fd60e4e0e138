import type { EntityManager } from 'typeorm';

interface QueueDepth {
  readonly task: string;
  readonly state: 'due' | 'running' | 'scheduled' | 'dead';
  readonly jobs: number;
}

/** Counts these tasks' jobs in each state, zeros included. */
export function measureQueue(db: EntityManager, tasks: readonly string[]): Promise<QueueDepth[]> {
  return db.query(
    `SELECT task, state, coalesce(jobs, 0)::integer AS jobs
     FROM unnest($1::text[]) AS task
     CROSS JOIN unnest(ARRAY['due', 'running', 'scheduled', 'dead']) AS state
     LEFT JOIN (
       SELECT task_identifier AS task, count(*) AS jobs,
              CASE WHEN locked_at IS NOT NULL THEN 'running'
                   WHEN attempts >= max_attempts THEN 'dead'
                   WHEN run_at > now() THEN 'scheduled'
                   ELSE 'due' END AS state
       FROM graphile_worker.jobs GROUP BY task, state
     ) AS counted USING (task, state)`,
    [tasks],
  );
}
