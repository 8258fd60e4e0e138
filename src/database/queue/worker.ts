import { EventEmitter } from 'node:events';
import { runTaskList, type JobHelpers, type WorkerEvents, type WorkerPool } from 'graphile-worker';
import type { Pool } from 'pg';
import type { Link } from '../link';
import { createQueuePool, queueLogger } from './connection';
import { beat, HEARTBEAT_MS } from './heartbeat';
import { LANES, type Lane, type Task } from './task';

/** New jobs are announced. Polling finds only the retries that have come due. */
const POLL_MS = 2000;
/** A series is unlocked a moment after its job has ended, and nothing announces that. */
const NEXT_IN_SERIES_MS = [10, 100, 500];
const ABORT_JOBS_AFTER_MS = 5000;
const ABANDON_LANE_AFTER_MS = 8000;

/** Runs jobs from the queue that all replicas share. */
export class Worker<Services> {
  private readonly pool: Pool;
  private readonly lanes = new Map<Lane, WorkerPool>();
  private readonly heartbeat: NodeJS.Timeout;
  private beating: Promise<void> | undefined;
  private isStopping = false;

  constructor(
    link: Link,
    private readonly tasks: readonly Task<Services>[],
    private readonly services: Services,
    private readonly onError: (error: unknown) => void,
  ) {
    // Each lane keeps one connection to listen on.
    this.pool = createQueuePool(link, Object.keys(LANES).length + 3, onError);
    this.startLanes();
    this.heartbeat = setInterval(() => {
      this.beating ??= this.keepAlive().finally(() => (this.beating = undefined));
    }, HEARTBEAT_MS);
  }

  /** Lets the running jobs finish, and aborts those that take too long. */
  async stop(): Promise<void> {
    this.isStopping = true;
    await Promise.allSettled([...this.lanes.values()].map(shutDown));
    clearInterval(this.heartbeat);
    await this.beating;
    await this.pool.end();
  }

  private async keepAlive(): Promise<void> {
    try {
      const lanes = [...this.lanes.values()];
      const hasFreedJobs = await beat(
        this.pool,
        lanes.map(({ id }) => id),
      );
      if (hasFreedJobs) for (const lane of lanes) lane.nudge(1);
      if (!this.isStopping) this.startLanes();
    } catch (error) {
      this.onError(error);
    }
  }

  private startLanes(): void {
    for (const { lane } of this.tasks) {
      if (!this.lanes.has(lane)) this.lanes.set(lane, this.startLane(lane));
    }
  }

  private startLane(lane: Lane): WorkerPool {
    const handlers = this.tasks
      .filter((task) => task.lane === lane)
      .map(
        (task) =>
          [
            task.name,
            (payload: unknown, job: JobHelpers) => this.attempt(task, payload, job),
          ] as const,
      );
    const events: WorkerEvents = new EventEmitter();
    const options = {
      concurrency: LANES[lane],
      pollInterval: POLL_MS,
      noHandleSignals: true,
      gracefulShutdownAbortTimeout: ABORT_JOBS_AFTER_MS,
      logger: queueLogger(this.onError),
      events,
      // Unbatched, nobody awaits the note that a job has ended, and its failure ends the process.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    };
    const workers = runTaskList(options, Object.fromEntries(handlers), this.pool);

    workers.promise.catch(this.onError);

    const lookAgain = (): void => {
      if (!this.isStopping && this.lanes.get(lane) === workers) workers.nudge(1);
    };
    events.on('job:complete', ({ job }) => {
      if (job.job_queue_id === null) return;
      for (const ms of NEXT_IN_SERIES_MS) setTimeout(lookAgain, ms).unref();
    });

    // A lane that cannot note a job's end quits, and leaves that job locked. The heartbeat starts
    // another, and frees what the old one held, without waiting for an end that may never come.
    events.once('pool:gracefulShutdown', () => {
      if (!this.isStopping) this.lanes.delete(lane);
    });
    // graphile-worker looks up a lane's tasks once, and would keep a failure to do so for ever.
    let hasLookedUp = false;
    events.once('worker:getJob:empty', () => (hasLookedUp = true));
    events.once('job:start', () => (hasLookedUp = true));
    events.once('worker:getJob:error', () => {
      if (hasLookedUp) return;
      // Once the lane's other workers have met the same failure, or they would print it.
      setImmediate(() => {
        if (!this.isStopping) shutDown(workers).catch(this.onError);
      });
    });
    return workers;
  }

  private async attempt(
    task: Task<Services>,
    payload: unknown,
    helpers: JobHelpers,
  ): Promise<void> {
    const number = helpers.job.attempts;
    let cause: unknown = new Error(`The last attempt at "${task.name}" did not finish.`);
    if (number <= task.attempts) {
      try {
        return await task.run(this.services, payload, { number, signal: helpers.abortSignal });
      } catch (error) {
        if (number < task.attempts) throw error;
        cause = error;
      }
    }
    this.onError(cause);
    await task.giveUp?.(this.services, payload, cause);
  }
}

/** After a failure to note a job's end, graphile-worker can wait for a note that is long gone. */
function shutDown(workers: WorkerPool): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ABANDON_LANE_AFTER_MS);
    void Promise.resolve(workers.gracefulShutdown())
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
