import { newRecord, newRule, newType, newWebhook, setting, wire } from '../rules/support';
import { ADMINS, mutation, sqlIn, type Cases, type Role } from '../support';

const EDITORS: Role[] = [...ADMINS, 'EDITOR'];

/** By name, which the default settings accept. Nothing is delivered to it: see `deliveryId`. */
const urlOf = (server) => `${server.url.replace('127.0.0.1', 'localhost')}/healthz`;

async function aRule({ ADMIN }) {
  const entityTypeId = await newType(ADMIN);
  return { entityTypeId, ruleId: await newRule(ADMIN, entityTypeId, setting('title', 'x')) };
}

const ruleId = async (tenant) => (await aRule(tenant)).ruleId;
const webhookId = async ({ ADMIN }, server) => (await newWebhook(ADMIN, urlOf(server))).webhookId;

async function deliveryId({ id, ADMIN }, server) {
  const { webhookId, write, log } = await wire(ADMIN, urlOf(server));
  // The server under test itself, so that a delivery could reach nothing else.
  await sqlIn(server, id, 'UPDATE webhooks SET url = $1 WHERE id = $2', [server.url, webhookId]);
  await write();
  return (await log())[0].id;
}

const byId = (make) => async (tenant, server) => ({ id: await make(tenant, server) });
const inInput = (key, make) => async (tenant, server) => ({
  input: { [key]: await make(tenant, server) },
});

export const cases: Cases = {
  'Query.rule': {
    roles: ADMINS,
    operation: 'query ($id: ID!) { rule(id: $id) { id entityType { id } } }',
    variables: byId(ruleId),
  },
  'Query.rules': { roles: ADMINS, operation: '{ rules { nodes { id } } }', marker: ruleId },
  'Query.webhook': {
    roles: EDITORS,
    operation: 'query ($id: ID!) { webhook(id: $id) { url } }',
    variables: byId(webhookId),
  },
  'Query.webhooks': {
    roles: EDITORS,
    operation: '{ webhooks { nodes { id } } }',
    marker: webhookId,
  },
  'Query.webhookDelivery': {
    roles: ADMINS,
    operation: 'query ($id: ID!) { webhookDelivery(id: $id) { body } }',
    variables: byId(deliveryId),
  },
  'Query.webhookDeliveries': {
    roles: ADMINS,
    operation: '{ webhookDeliveries { nodes { id } } }',
    marker: deliveryId,
  },
  'Mutation.createRule': {
    roles: ADMINS,
    operation: mutation('createRule', 'rule { id }'),
    variables: async ({ ADMIN }) => ({
      input: { entityTypeId: await newType(ADMIN), name: 'x', action: setting('title', 'x') },
    }),
  },
  'Mutation.updateRule': {
    roles: ADMINS,
    operation: mutation('updateRule', 'rule { id }'),
    variables: inInput('ruleId', ruleId),
  },
  'Mutation.deleteRule': {
    roles: ADMINS,
    operation: mutation('deleteRule', 'ruleId'),
    variables: inInput('ruleId', ruleId),
  },
  'Mutation.triggerRule': {
    roles: [...EDITORS, 'INTEGRATION'],
    operation: mutation('triggerRule', 'record { id }'),
    async variables(tenant) {
      const { entityTypeId, ruleId } = await aRule(tenant);
      return { input: { ruleId, recordId: (await newRecord(tenant.ADMIN, entityTypeId)).id } };
    },
  },
  'Mutation.createWebhook': {
    roles: EDITORS,
    operation: mutation('createWebhook', 'webhook { id }'),
    variables: (_, server) => ({ input: { name: 'x', url: urlOf(server) } }),
    marker: ({ id }) => id,
  },
  'Mutation.updateWebhook': {
    roles: EDITORS,
    operation: mutation('updateWebhook', 'webhook { id }'),
    variables: inInput('webhookId', webhookId),
  },
  'Mutation.rotateWebhookSecret': {
    roles: EDITORS,
    operation: mutation('rotateWebhookSecret', 'secret'),
    variables: inInput('webhookId', webhookId),
  },
  'Mutation.deleteWebhook': {
    roles: EDITORS,
    operation: mutation('deleteWebhook', 'webhookId'),
    variables: inInput('webhookId', webhookId),
  },
  'Mutation.retryWebhookDelivery': {
    roles: ADMINS,
    operation: mutation('retryWebhookDelivery', 'delivery { id }'),
    variables: inInput('deliveryId', deliveryId),
  },
};
