import { randomUUID } from 'node:crypto';
import { MoreThan } from 'typeorm';
import { UsherError } from '../../../../errors/usher-error';
import type { Context } from '../../../context';
import { fileAbout } from '../../filing';
import { enterDecidedTenant } from '../../standing';
import { queueDelivery } from '../delivery/task';
import { Deliveries, type Delivery } from '../entities';
import { loadDelivery, loadWebhook } from '../loaders';
import { stillThere } from './changes';

/** Of one rule on one record. It breaks the loop of a receiver that answers each with a write. */
const MAX_CALLS_A_MINUTE = 30;

type Call = Pick<Delivery, 'tenantId' | 'webhookId' | 'ruleId' | 'recordId' | 'body' | 'createdAt'>;

/** Logs a delivery, and queues it. It is made only if the caller's transaction commits. */
export async function startDelivery({ db }: Context, call: Call): Promise<Delivery> {
  const { tenantId, webhookId, ruleId, recordId, createdAt } = call;
  const lately = MoreThan(new Date(createdAt.getTime() - 60_000));
  const calls = await db.countBy(Deliveries, { tenantId, recordId, ruleId, createdAt: lately });
  const webhook = await loadWebhook(db, tenantId, webhookId);
  const isLooping = calls >= MAX_CALLS_A_MINUTE;

  const delivery: Delivery = {
    ...call,
    id: randomUUID(),
    status: 'FAILED',
    failure: isLooping ? 'LOOP_SUSPECTED' : webhook ? null : 'WEBHOOK_DELETED',
    attemptCount: 0,
    attempts: [],
    nextAttemptAt: null,
  };
  await db.insert(Deliveries, delivery);
  return webhook && !isLooping ? queueDelivery(db, delivery, webhook) : delivery;
}

export async function retryWebhookDelivery(context: Context, id: string): Promise<Delivery> {
  const { db } = context;
  const tenantId = await enterDecidedTenant(context);
  const delivery = stillThere(await loadDelivery(db, tenantId, id), 'delivery');
  fileAbout(context.trail, tenantId, 'delivery', delivery.id);

  const webhook = stillThere(await loadWebhook(db, tenantId, delivery.webhookId), 'webhook');
  if (webhook.disabledReason) {
    throw new UsherError('CONFLICT', 'WEBHOOK_DISABLED', 'Enable the webhook first.');
  }
  return queueDelivery(db, delivery, webhook);
}
