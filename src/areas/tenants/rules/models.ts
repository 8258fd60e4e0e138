import type { Rule } from './entities';

export type {
  Attempt as DeliveryAttempt,
  Delivery as WebhookDelivery,
  Rule,
  Webhook,
} from './entities';

export type CallWebhookAction = Pick<Rule, 'tenantId'> & { readonly webhookId: string };
