import type { EntityManager } from 'typeorm';

/** Each lane has its own workers, so that slow jobs never hold up quick ones. */
export const LANES = { database: 3, network: 6, compute: 2 } as const;

export type Lane = keyof typeof LANES;

export interface Attempt {
  /** Counts from 1. */
  readonly number: number;
  /** Fires when the worker has to stop before the job is done. */
  readonly signal: AbortSignal;
}

/** A kind of job. One may run twice, if its worker dies, so running it again must do no harm. */
export interface Task<Services, Payload = unknown> {
  readonly name: string;
  readonly lane: Lane;
  /** After the n-th failure, the next attempt waits e^n seconds. */
  readonly attempts: number;
  run(services: Services, payload: Payload, attempt: Attempt): Promise<void>;
  /** Records that the last attempt has failed, or died with its worker. */
  giveUp?(services: Services, payload: Payload, cause: unknown): Promise<void>;
}

export interface JobOptions {
  /** Jobs in the same series never run at the same time. A retry loses its place in it. */
  readonly series?: string;
  /** Replaces the waiting job that has the same key. */
  readonly key?: string;
  readonly runAt?: Date;
}

/** Spare attempts, in which only `giveUp` runs. */
const ATTEMPTS_TO_GIVE_UP = 5;

/** Adds a job. Inside a transaction, it exists if and only if that commits. */
export async function enqueue<Services, Payload>(
  db: EntityManager,
  task: Task<Services, Payload>,
  payload: NoInfer<Payload>,
  { series, key, runAt }: JobOptions = {},
): Promise<void> {
  await db.query(
    `SELECT FROM graphile_worker.add_job(
       $1, $2::json, queue_name => $3, job_key => $4, run_at => $5, max_attempts => $6
     )`,
    [task.name, JSON.stringify(payload), series, key, runAt, task.attempts + ATTEMPTS_TO_GIVE_UP],
  );
}
