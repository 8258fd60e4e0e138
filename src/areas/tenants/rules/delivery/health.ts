import type { EntityManager } from 'typeorm';
import type { Services } from '../../context';
import type { WebhookDisabledReason } from '../../generated';
import { actAsOperator } from '../../../operator';
import { fileAbout } from '../../filing';
import { Webhooks, type Attempt, type Delivery, type Webhook } from '../entities';
import type { Answer } from './post';
import { GONE, isSlow, pauseAfter, SCHEDULE_LENGTH, SCHEDULE_SPAN } from './schedule';

interface Outcome {
  /** As it was before the attempt. */
  readonly webhook: Webhook;
  /** With the attempt logged. */
  readonly delivery: Delivery;
  readonly answer: Answer;
  readonly attempt: Attempt;
}

type Health = Pick<Webhook, 'isSlow' | 'pausedUntil'>;

/** Remembers what an attempt has shown of a receiver, and disables a webhook that has none. */
export async function noteHealth(
  services: Services,
  db: EntityManager,
  outcome: Outcome,
): Promise<Health> {
  const { webhook, answer, attempt } = outcome;
  const { tenantId, id, url } = webhook;
  const pause = attempt.failure ? pauseAfter(answer) : 0;
  const health = {
    isSlow: isSlow(attempt),
    pausedUntil: pause > 0 ? new Date(Date.now() + pause) : null,
  };
  const success = attempt.failure ? {} : { lastDeliveredAt: new Date() };
  // If a member has changed the URL meanwhile, the answer says nothing about the new one.
  const { affected } = await db.update(Webhooks, { tenantId, id, url }, { ...health, ...success });
  if (!affected) return { isSlow: false, pausedUntil: null };

  const reason = reasonToDisable(outcome);
  if (reason) {
    const deed = { operation: 'disableWebhook', details: { source: 'queue', reason }, db };
    await actAsOperator(services, deed, async ({ trail }) => {
      fileAbout(trail, tenantId, 'webhook', id);
      await db.update(Webhooks, { tenantId, id }, { disabledReason: reason });
    });
  }
  return health;
}

function reasonToDisable({ webhook, delivery, attempt }: Outcome): WebhookDisabledReason | null {
  if (attempt.responseStatus === GONE) return 'GONE';
  // Retries by hand, which hurry through the schedule or go beyond it, disable nothing.
  const hasRunOut =
    delivery.status === 'FAILED' &&
    delivery.attemptCount === SCHEDULE_LENGTH &&
    Date.now() - delivery.createdAt.getTime() >= SCHEDULE_SPAN;
  const hasAccepted = webhook.lastDeliveredAt && webhook.lastDeliveredAt >= delivery.createdAt;
  return hasRunOut && !hasAccepted ? 'KEPT_FAILING' : null;
}
