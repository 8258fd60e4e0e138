import type { EntityManager } from 'typeorm';
import { isDeadlock } from './failures';

const ATTEMPTS = 3;

export function isInTransaction(db: EntityManager): boolean {
  return db.queryRunner?.isTransactionActive === true;
}

/** Runs work in a transaction, or in the one that is open. The loser of a deadlock runs again. */
export async function transaction<Result>(
  db: EntityManager,
  work: (db: EntityManager) => Promise<Result>,
): Promise<Result> {
  if (isInTransaction(db)) return work(db);
  for (let attempt = 1; ; attempt++) {
    try {
      // Spelt out, because a decision relies on seeing what committed while it waited for a lock.
      return await db.transaction('READ COMMITTED', work);
    } catch (error) {
      if (attempt === ATTEMPTS || !isDeadlock(error)) throw error;
    }
  }
}
