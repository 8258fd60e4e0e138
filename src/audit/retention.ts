import type { EntityManager } from 'typeorm';
import { transaction } from '../database/transaction';
import { appendEvents } from './events';
import { Trail } from './trail';

const SWEEP_MS = 10 * 60_000;
const BATCH_SIZE = 5000;

/** Removes the events older than so many days: now, and every ten minutes. Returns how to stop. */
export function enforceRetention(
  db: EntityManager,
  days: number,
  onError: (error: unknown) => void,
): () => Promise<void> {
  let isStopped = false;
  let timer: NodeJS.Timeout | undefined;
  let sweeping = sweep();

  async function sweep(): Promise<void> {
    try {
      let removed = BATCH_SIZE;
      while (removed === BATCH_SIZE && !isStopped) {
        removed = await transaction(db, (db) => removeBatch(db, days));
      }
    } catch (error) {
      onError(error);
    }
    timer = setTimeout(() => void (sweeping = sweep()), SWEEP_MS).unref();
  }

  return async () => {
    isStopped = true;
    await sweeping;
    clearTimeout(timer);
  };
}

/** The only code that removes events. It leaves the work to a replica that is already at it. */
async function removeBatch(db: EntityManager, days: number): Promise<number> {
  const [{ isMine }] = await db.query<[{ isMine: boolean }]>(
    `SELECT pg_try_advisory_xact_lock(hashtext('usher retention')) AS "isMine",
            set_config('usher.retention', 'on', true)`,
  );
  if (!isMine) return 0;

  const [{ removed }] = await db.query<[{ removed: number }]>(
    `WITH gone AS (
       DELETE FROM events WHERE sequence = ANY (ARRAY (
         SELECT sequence FROM events
         WHERE timestamp < now() - make_interval(days => $1)
           AND sequence NOT IN (TABLE events_of_undecided_requests)
         ORDER BY timestamp LIMIT ${BATCH_SIZE}
       )) RETURNING sequence
     )
     SELECT count(*)::integer AS removed FROM gone`,
    [days],
  );
  if (removed > 0) {
    await appendEvents(db, [new Trail('removeOldEvents', { days, removed }).toEvent('approved')]);
  }
  return removed;
}
