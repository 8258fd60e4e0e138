import type { EntityManager } from 'typeorm';
import { enqueue, type Task } from '../../../../database/queue/task';
import { transaction } from '../../../../database/transaction';
import type { Services } from '../../context';
import { enterTenant, readTenant } from '../../wall';
import type { Delivery, Webhook } from '../entities';
import { loadDelivery, loadWebhook } from '../loaders';
import { signedHeaders } from '../signing';
import { noteHealth } from './health';
import { abandon, describeAttempt, logAttempt, pruneLog, setDue } from './log';
import { post } from './post';
import { seriesOf } from './schedule';

interface Job {
  readonly tenantId: string;
  readonly deliveryId: string;
  /** Whether it waits among the slow receivers. */
  readonly isSlow: boolean;
}

/** One attempt. It holds no connection to the database while it waits for the receiver. */
export const deliverWebhook: Task<Services, Job> = {
  name: 'deliver-webhook',
  lane: 'network',
  // These are for our own faults. After the receiver's, it queues a new job, by the schedule.
  attempts: 8,

  async run(services, { tenantId, deliveryId, isSlow }, { signal }) {
    const pool = services.database.manager;
    const delivery = await loadDelivery(pool, tenantId, deliveryId);
    if (delivery?.status !== 'PENDING') return;

    const webhook = await loadWebhook(pool, tenantId, delivery.webhookId);
    if (webhook?.disabledReason === null && mustWait(webhook, isSlow)) {
      return writeIn(services, tenantId, (db) => queueDelivery(db, delivery, webhook));
    }
    const headers = await readTenant(pool, tenantId, (db) => signedHeaders(db, delivery));
    if (!webhook || !headers || webhook.disabledReason) {
      const failure = webhook?.disabledReason ? 'WEBHOOK_DISABLED' : 'WEBHOOK_DELETED';
      return writeIn(services, tenantId, (db) => abandon(db, delivery, failure));
    }

    const { privateWebhookRanges: allowedRanges, webhookTimeoutSeconds } = services.settings;
    const limits = { allowedRanges, timeoutMs: webhookTimeoutSeconds * 1000, signal };
    const url = new URL(webhook.url);
    const startedAt = new Date();
    const answer = await post(url, { headers, body: delivery.body }, limits);
    const attempt = describeAttempt(url, startedAt, answer);

    await writeIn(services, tenantId, async (db) => {
      const logged = await logAttempt(db, delivery, attempt);
      if (!logged) return;
      const health = await noteHealth(services, db, { webhook, delivery: logged, answer, attempt });
      if (logged.nextAttemptAt) await queueDelivery(db, logged, health, logged.nextAttemptAt);
    });
  },

  giveUp: (services, { tenantId, deliveryId: id }) =>
    writeIn(services, tenantId, (db) => abandon(db, { tenantId, id }, 'INTERNAL_ERROR')),
};

/** Makes a delivery pending. Its job replaces any that it had, and respects the webhook's pause. */
export async function queueDelivery(
  db: EntityManager,
  delivery: Delivery,
  { isSlow, pausedUntil }: Pick<Webhook, 'isSlow' | 'pausedUntil'>,
  earliest = new Date(),
): Promise<Delivery> {
  const { tenantId, id: deliveryId } = delivery;
  const runAt = pausedUntil && pausedUntil > earliest ? pausedUntil : earliest;
  const options = { series: seriesOf(tenantId, isSlow), key: `delivery:${deliveryId}`, runAt };
  const pending = await setDue(db, delivery, runAt);
  await enqueue(db, deliverWebhook, { tenantId, deliveryId, isSlow }, options);
  return pending;
}

/** A job that was queued before its receiver turned slow, or asked for a pause, steps aside. */
function mustWait({ isSlow, pausedUntil }: Webhook, isAmongSlow: boolean): boolean {
  return (isSlow && !isAmongSlow) || (pausedUntil !== null && pausedUntil > new Date());
}

function writeIn(
  { database, settings }: Services,
  tenantId: string,
  work: (db: EntityManager) => Promise<unknown>,
): Promise<void> {
  return transaction(database.manager, async (db) => {
    await enterTenant(db, tenantId);
    await work(db);
    await pruneLog(db, tenantId, settings.webhookLogDays);
  });
}
