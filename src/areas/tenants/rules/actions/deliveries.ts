import { randomUUID } from 'node:crypto';
import { UsherError } from '../../../../errors/usher-error';
import type { Context } from '../../context';
import { fileAbout } from '../../filing';
import { dataOf, justDeleted, type EntityType, type StoredRecord } from '../../records';
import { enterDecidedTenant } from '../../standing';
import { queueDelivery } from '../delivery/task';
import { Deliveries, type CallingRule, type Delivery } from '../entities';
import { countRecentCalls, loadDelivery, loadWebhook } from '../loaders';

/** Of one rule on one record. It breaks the loop of a receiver that answers each with a write. */
const MAX_CALLS_A_MINUTE = 30;

/** Why a rule fires, and on what. */
export interface Occasion {
  readonly type: 'record.created' | 'record.updated' | 'rule.triggered';
  readonly record: StoredRecord;
  readonly entityType: EntityType;
}

/** Logs a delivery, and queues it. It is made only if the caller's transaction commits. */
export async function startDelivery(
  { db }: Context,
  rule: CallingRule,
  occasion: Occasion,
): Promise<Delivery> {
  const { tenantId, webhookId, id: ruleId } = rule;
  const createdAt = new Date();
  const cause = { tenantId, ruleId, recordId: occasion.record.id, createdAt };
  const webhook = await loadWebhook(db, tenantId, webhookId);
  const isLooping = (await countRecentCalls(db, cause)) >= MAX_CALLS_A_MINUTE;

  const delivery: Delivery = {
    ...cause,
    id: randomUUID(),
    webhookId,
    body: writeBody(rule, occasion, createdAt),
    status: 'FAILED',
    failure: isLooping ? 'LOOP_SUSPECTED' : webhook ? null : 'WEBHOOK_DELETED',
    attemptCount: 0,
    attempts: [],
    nextAttemptAt: null,
  };
  await db.insert(Deliveries, delivery);
  return webhook && !isLooping ? queueDelivery(db, delivery, webhook) : delivery;
}

function writeBody(rule: CallingRule, { type, record, entityType }: Occasion, time: Date): string {
  const { id, createdAt, updatedAt } = record;
  return JSON.stringify({
    type,
    timestamp: time,
    data: {
      tenantId: rule.tenantId,
      rule: { id: rule.id, name: rule.name },
      entityType: { id: entityType.id, name: entityType.name },
      record: { id, createdAt, updatedAt, data: dataOf(entityType, record) },
    },
  });
}

export async function retryWebhookDelivery(context: Context, id: string): Promise<Delivery> {
  const { db } = context;
  const tenantId = await enterDecidedTenant(context);
  const delivery = await loadDelivery(db, tenantId, id);
  if (!delivery) throw justDeleted('delivery');
  fileAbout(context.trail, tenantId, 'delivery', delivery.id);

  const webhook = await loadWebhook(db, tenantId, delivery.webhookId);
  if (!webhook) {
    throw new UsherError('CONFLICT', 'WEBHOOK_DELETED', "This delivery's webhook was deleted.");
  }
  if (webhook.disabledReason) {
    throw new UsherError('CONFLICT', 'WEBHOOK_DISABLED', 'Enable the webhook first.');
  }
  return queueDelivery(db, delivery, webhook);
}
