import { eventually } from '../../../support/server';
import { sqlIn } from '../support';

export const FIELDS = [
  { name: 'title', type: 'TEXT' },
  { name: 'amount', type: 'NUMBER' },
  { name: 'tier', type: 'SELECT', options: ['small', 'large'] },
];

export const LARGE = { all: [{ field: 'amount', operator: 'AT_LEAST', value: 100 }] };

export const setting = (field, value) => ({ setField: { field, value } });
export const calling = (webhookId) => ({ callWebhook: { webhookId } });

export async function newType(admin) {
  const input = { name: `Deal ${crypto.randomUUID()}`, fields: FIELDS };
  return (await admin.did('createEntityType', input, 'entityType { id }')).entityType.id;
}

export async function newRecord(client, entityTypeId, data = {}) {
  return (await client.did('createRecord', { entityTypeId, data }, 'record { id data }')).record;
}

export async function changeRecord(client, recordId, data) {
  return (await client.did('updateRecord', { recordId, data }, 'record { id data }')).record;
}

export async function newRule(admin, entityTypeId, action, more = {}) {
  const input = { entityTypeId, name: 'Rule', action, ...more };
  return (await admin.did('createRule', input, 'rule { id }')).rule.id;
}

export async function newWebhook(client, url) {
  const input = { name: 'CRM', url };
  const { webhook, secret } = await client.did('createWebhook', input, 'webhook { id } secret');
  return { webhookId: webhook.id, secret };
}

/** A webhook that a rule calls for each record of a new entity type. */
export async function wire(admin, url) {
  const { webhookId, secret } = await newWebhook(admin, url);
  const entityTypeId = await newType(admin);
  const ruleId = await newRule(admin, entityTypeId, calling(webhookId));

  const log = async () => {
    const query = `query ($webhookId: ID) {
      webhookDeliveries(webhookId: $webhookId, first: 40) {
        nodes {
          id status failure attemptCount nextAttemptAt body ruleId recordId
          webhook { isEnabled disabledReason }
          attempts { startedAt host failure responseStatus responseBody }
        }
      }
    }`;
    return (await admin.data(query, { webhookId })).webhookDeliveries.nodes;
  };
  return {
    webhookId,
    secret,
    entityTypeId,
    ruleId,
    log,
    write: (data = {}) => newRecord(admin, entityTypeId, data),
    /** Waits until the latest delivery looks like this. */
    logs: (expected) =>
      eventually(async () => {
        const [latest] = await log();
        expect(latest).toMatchObject(expected);
        return latest;
      }),
  };
}

/** Lets the time pass that a delivery would wait for. */
export async function skipAhead(server, tenantId, deliveryId) {
  await sqlIn(
    server,
    tenantId,
    `UPDATE webhooks SET paused_until = NULL
     WHERE id = (SELECT webhook_id FROM webhook_deliveries WHERE id = $1)`,
    [deliveryId],
  );
  await server.sql(
    `SELECT graphile_worker.reschedule_jobs(array_agg(id), run_at => now()),
       pg_notify('jobs:insert', '{"count":1}')
     FROM graphile_worker.jobs WHERE key = $1`,
    [`delivery:${deliveryId}`],
  );
}
