export type {
  Attempt as DeliveryAttempt,
  CallingRule as CallWebhookAction,
  Delivery as WebhookDelivery,
  Rule,
  SettingRule as SetFieldAction,
  Webhook,
} from './entities';
