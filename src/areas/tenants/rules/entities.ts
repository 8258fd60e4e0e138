import { table } from '../../../database/table';
import type {
  DeliveryFailure,
  DeliveryStatus,
  RuleEvent,
  WebhookDisabledReason,
} from '../generated';
import type { Filter } from '../records/filters';

/** A field goes by its key, so that the rule follows a rename. */
export interface Assignment {
  readonly key: string;
  readonly value: NonNullable<unknown> | null;
}

export type RuleAction =
  | { readonly webhookId: string; readonly assignment: null }
  | { readonly webhookId: null; readonly assignment: Assignment };

interface RuleBase {
  readonly id: string;
  readonly tenantId: string;
  readonly entityTypeId: string;
  readonly name: string;
  readonly firesOn: readonly RuleEvent[];
  readonly condition: Filter | null;
  readonly isEnabled: boolean;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

export type Rule = RuleBase & RuleAction;
export type CallingRule = Extract<Rule, { assignment: null }>;
export type SettingRule = Extract<Rule, { webhookId: null }>;

export const Rules = table<Rule>('rules', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  entityTypeId: 'uuid',
  name: 'text',
  firesOn: { type: 'text', array: true },
  condition: { type: 'jsonb', nullable: true },
  webhookId: { type: 'uuid', nullable: true },
  assignment: { type: 'jsonb', nullable: true },
  isEnabled: 'boolean',
  createdAt: 'timestamptz',
  updatedAt: 'timestamptz',
});

/** Its secrets are in a table of their own, so that no resolver ever holds one. */
export interface Webhook {
  readonly id: string;
  readonly tenantId: string;
  readonly name: string;
  readonly url: string;
  readonly disabledReason: WebhookDisabledReason | null;
  /** Whether its latest answer was slow, which moves its deliveries out of the others' way. */
  readonly isSlow: boolean;
  /** Until when its receiver has asked to be left alone. */
  readonly pausedUntil: Date | null;
  readonly lastDeliveredAt: Date | null;
  readonly createdAt: Date;
}

export const Webhooks = table<Webhook>('webhooks', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  name: 'text',
  url: 'text',
  disabledReason: { type: 'text', nullable: true },
  isSlow: 'boolean',
  pausedUntil: { type: 'timestamptz', nullable: true },
  lastDeliveredAt: { type: 'timestamptz', nullable: true },
  createdAt: 'timestamptz',
});

export interface Attempt {
  /** In ISO 8601, since attempts are stored as JSON. */
  readonly startedAt: string;
  readonly milliseconds: number;
  readonly host: string;
  readonly failure: DeliveryFailure | null;
  readonly errorCode?: string;
  readonly responseStatus?: number;
  readonly responseBody?: string;
}

export interface Delivery {
  readonly id: string;
  readonly tenantId: string;
  readonly webhookId: string;
  readonly ruleId: string;
  readonly recordId: string;
  readonly body: string;
  readonly status: DeliveryStatus;
  readonly failure: DeliveryFailure | null;
  readonly attemptCount: number;
  /** The latest ones. */
  readonly attempts: readonly Attempt[];
  readonly nextAttemptAt: Date | null;
  readonly createdAt: Date;
}

export const Deliveries = table<Delivery>('webhook_deliveries', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  webhookId: 'uuid',
  ruleId: 'uuid',
  recordId: 'uuid',
  body: 'text',
  status: 'text',
  failure: { type: 'text', nullable: true },
  attemptCount: 'integer',
  attempts: 'jsonb',
  nextAttemptAt: { type: 'timestamptz', nullable: true },
  createdAt: 'timestamptz',
});
