import type { EntityManager } from 'typeorm';
import { count, loadPage, orderByTime, type Connection } from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import { toUuid } from '../../../database/uuid';
import type { QueryWebhookDeliveriesArgs } from '../generated';
import { newestFirst } from '../loaders';
import type { EntityType } from '../records';
import { batchedByKeyInTenant, readTenant } from '../wall';
import { Deliveries, Rules, Webhooks, type Delivery, type Rule, type Webhook } from './entities';

export const loadRule = batchedByKeyInTenant(Rules, 'id');
export const loadWebhook = batchedByKeyInTenant(Webhooks, 'id');
export const loadDelivery = batchedByKeyInTenant(Deliveries, 'id');

const ageOf = ({ createdAt, id }: Rule | Webhook | Delivery): [Date, string] => [createdAt, id];

export const listRules = newestFirst<Rule>(Rules, ['created_at', 'id'], ageOf);
export const listWebhooks = newestFirst<Webhook>(Webhooks, ['created_at', 'id'], ageOf);

/** Oldest first, for a transaction that has entered the tenant. */
export function findRulesOf(db: EntityManager, { tenantId, id }: EntityType): Promise<Rule[]> {
  return db.query<Rule[]>(
    `SELECT ${columnsOf(Rules)} FROM rules WHERE tenant_id = $1 AND entity_type_id = $2
     ORDER BY created_at, id`,
    [tenantId, id],
  );
}

/** How often a rule has called its webhook about a record in the minute before a delivery. */
export function countRecentCalls(
  db: EntityManager,
  delivery: Pick<Delivery, 'tenantId' | 'recordId' | 'ruleId' | 'createdAt'>,
): Promise<number> {
  const { tenantId, recordId, ruleId, createdAt } = delivery;
  const calls = `webhook_deliveries WHERE tenant_id = $1 AND record_id = $2 AND rule_id = $3
    AND created_at > $4 AND failure IS DISTINCT FROM 'LOOP_SUSPECTED'`;
  return count(db, calls, [tenantId, recordId, ruleId, new Date(createdAt.getTime() - 60_000)]);
}

const DELIVERY_ORDER = orderByTime<Delivery>('deliveries', ageOf);

const DELIVERIES = `webhook_deliveries WHERE tenant_id = $1
  AND (NOT $2 OR webhook_id = $3) AND ($4::text IS NULL OR status = $4)`;

export function listDeliveries(
  db: EntityManager,
  tenantId: string,
  { webhookId, status, ...page }: Partial<QueryWebhookDeliveriesArgs>,
): Promise<Connection<Delivery>> {
  const filter = [tenantId, webhookId != null, toUuid(webhookId ?? ''), status];
  return loadPage(DELIVERY_ORDER, page, {
    load: (limit, after) =>
      readTenant(db, tenantId, (inside) =>
        inside.query<Delivery[]>(
          `SELECT ${columnsOf(Deliveries)} FROM ${DELIVERIES}
           AND ($5::timestamptz IS NULL OR (created_at, id) < ($5, $6))
           ORDER BY created_at DESC, id DESC LIMIT $7`,
          [...filter, after?.[0], after?.[1], limit],
        ),
      ),
    count: () => readTenant(db, tenantId, (inside) => count(inside, DELIVERIES, filter)),
  });
}
