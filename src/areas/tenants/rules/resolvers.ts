import type { Resolvers } from '../generated-resolvers';
import { describeFilter, entityTypeOf, nameAt } from '../records';
import { decidedTenant } from '../standing';
import { retryWebhookDelivery } from './actions/deliveries';
import { triggerRule } from './actions/firing';
import { createRule, deleteRule, updateRule } from './actions/rules';
import {
  createWebhook,
  deleteWebhook,
  rotateWebhookSecret,
  updateWebhook,
} from './actions/webhooks';
import { isOutdated } from './fitness';
import {
  listDeliveries,
  listRules,
  listWebhooks,
  loadDelivery,
  loadRule,
  loadWebhook,
} from './loaders';

export const resolvers: Resolvers = {
  Query: {
    rule: (_, { id }, context) => loadRule(context.db, decidedTenant(context), id),
    rules: (_, page, context) => listRules(context.db, decidedTenant(context), page),
    webhook: (_, { id }, context) => loadWebhook(context.db, decidedTenant(context), id),
    webhooks: (_, page, context) => listWebhooks(context.db, decidedTenant(context), page),
    webhookDelivery: (_, { id }, context) => loadDelivery(context.db, decidedTenant(context), id),
    webhookDeliveries: (_, args, context) =>
      listDeliveries(context.db, decidedTenant(context), args),
  },
  Mutation: {
    createRule: async (_, { input }, context) => ({ rule: await createRule(context, input) }),
    updateRule: async (_, { input }, context) => ({ rule: await updateRule(context, input) }),
    deleteRule: async (_, { input }, context) => ({
      ruleId: await deleteRule(context, input.ruleId),
    }),
    triggerRule: (_, { input }, context) => triggerRule(context, input),
    createWebhook: (_, { input }, context) => createWebhook(context, input),
    updateWebhook: async (_, { input }, context) => ({
      webhook: await updateWebhook(context, input),
    }),
    rotateWebhookSecret: (_, { input }, context) => rotateWebhookSecret(context, input),
    deleteWebhook: async (_, { input }, context) => ({
      webhookId: await deleteWebhook(context, input.webhookId),
    }),
    retryWebhookDelivery: async (_, { input }, context) => ({
      delivery: await retryWebhookDelivery(context, input.deliveryId),
    }),
  },
  Rule: {
    entityType: (rule, _, { db }) => entityTypeOf(db, rule),
    condition: async (rule, _, { db }) =>
      rule.condition && describeFilter(await entityTypeOf(db, rule), rule.condition),
    action: (rule) => rule,
    isOutdated: async (rule, _, { db }) => isOutdated(await entityTypeOf(db, rule), rule),
  },
  RuleAction: {
    __resolveType: ({ assignment }) => (assignment ? 'SetFieldAction' : 'CallWebhookAction'),
  },
  CallWebhookAction: {
    webhook: ({ tenantId, webhookId }, _, { db }) => loadWebhook(db, tenantId, webhookId),
  },
  SetFieldAction: {
    field: async (rule, _, { db }) => nameAt(await entityTypeOf(db, rule), rule.assignment.key),
    value: ({ assignment }) => assignment.value,
  },
  Webhook: {
    isEnabled: ({ disabledReason }) => disabledReason === null,
  },
  WebhookDelivery: {
    webhook: ({ tenantId, webhookId }, _, { db }) => loadWebhook(db, tenantId, webhookId),
  },
  DeliveryAttempt: {
    startedAt: ({ startedAt }) => new Date(startedAt),
  },
};
