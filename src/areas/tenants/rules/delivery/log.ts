import type { EntityManager } from 'typeorm';
import type { DeliveryFailure } from '../../generated';
import { Deliveries, type Attempt, type Delivery } from '../entities';
import type { Answer } from './post';
import { GONE, retryDelay } from './schedule';

const ATTEMPTS_KEPT = 20;
const PRUNED_AT_ONCE = 100;

export function describeAttempt({ host }: URL, startedAt: Date, answer: Answer): Attempt {
  const milliseconds = Date.now() - startedAt.getTime();
  const attempt = { host, milliseconds, startedAt: startedAt.toISOString() };
  if ('failure' in answer) return { ...attempt, failure: answer.failure, errorCode: answer.code };
  const failure = answer.status >= 200 && answer.status < 300 ? null : 'BAD_STATUS';
  return { ...attempt, failure, responseStatus: answer.status, responseBody: answer.body };
}

/** Adds an attempt, and settles what comes next. Null if the tenant has gone meanwhile. */
export async function logAttempt(
  db: EntityManager,
  { tenantId, id }: Delivery,
  attempt: Attempt,
): Promise<Delivery | null> {
  const where = { tenantId, id };
  const before = await db.findOne(Deliveries, { where, lock: { mode: 'pessimistic_write' } });
  if (!before) return null;

  const attemptCount = before.attemptCount + 1;
  const changes = {
    ...outcomeOf(attempt, attemptCount),
    failure: attempt.failure,
    attemptCount,
    attempts: [...before.attempts, attempt].slice(-ATTEMPTS_KEPT),
  };
  await db.update(Deliveries, where, changes);
  return { ...before, ...changes };
}

function outcomeOf(attempt: Attempt, count: number): Pick<Delivery, 'status' | 'nextAttemptAt'> {
  if (!attempt.failure) return { status: 'DELIVERED', nextAttemptAt: null };
  const delay = attempt.responseStatus === GONE ? null : retryDelay(count);
  if (delay === null) return { status: 'FAILED', nextAttemptAt: null };
  return { status: 'PENDING', nextAttemptAt: new Date(Date.now() + delay) };
}

export async function setDue(db: EntityManager, delivery: Delivery, at: Date): Promise<Delivery> {
  const changes = { status: 'PENDING', nextAttemptAt: at } as const;
  await db.update(Deliveries, { tenantId: delivery.tenantId, id: delivery.id }, changes);
  return { ...delivery, ...changes };
}

/** Ends a pending delivery without an attempt. */
export async function abandon(
  db: EntityManager,
  { tenantId, id }: Pick<Delivery, 'tenantId' | 'id'>,
  failure: DeliveryFailure,
): Promise<void> {
  const changes = { status: 'FAILED', failure, nextAttemptAt: null } as const;
  await db.update(Deliveries, { tenantId, id, status: 'PENDING' }, changes);
}

/** Each job removes more old entries than it can add, so the log needs no timer. */
export async function pruneLog(db: EntityManager, tenantId: string, days: number): Promise<void> {
  await db.query(
    `DELETE FROM webhook_deliveries WHERE tenant_id = $1 AND id IN (
       SELECT id FROM webhook_deliveries
       WHERE tenant_id = $1 AND created_at < $2 AND status <> 'PENDING'
       LIMIT ${PRUNED_AT_ONCE} FOR UPDATE SKIP LOCKED
     )`,
    [tenantId, new Date(Date.now() - days * 24 * 3600 * 1000)],
  );
}
