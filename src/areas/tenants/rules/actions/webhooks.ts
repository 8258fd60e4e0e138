import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { UsherError } from '../../../../errors/usher-error';
import type { Context } from '../../context';
import type {
  CreateWebhookInput,
  RotateWebhookSecretInput,
  UpdateWebhookInput,
} from '../../generated';
import { badInput, line, readInput } from '../../../input';
import { fileAbout } from '../../filing';
import { justDeleted } from '../../records';
import { spellsRefusedAddress } from '../delivery/addresses';
import { Rules, Webhooks, type Webhook } from '../entities';
import { loadWebhook } from '../loaders';
import { issueSecret } from '../signing';
import { lockRules } from './changes';

const MAX_WEBHOOKS = 50;
const MAX_OVERLAP_HOURS = 7 * 24;

const FIELDS = { name: line(100), url: line(2000) };

interface Issued {
  readonly webhook: Webhook;
  readonly secret: string;
}

export async function createWebhook(context: Context, input: CreateWebhookInput): Promise<Issued> {
  const { db } = context;
  const given = readInput(FIELDS, input);
  const url = readUrl(context, given.url);
  const tenantId = await lockRules(context);
  if ((await db.countBy(Webhooks, { tenantId })) >= MAX_WEBHOOKS) {
    const message = `A tenant has at most ${MAX_WEBHOOKS} webhooks. Delete one first.`;
    throw new UsherError('CONFLICT', 'TOO_MANY_WEBHOOKS', message);
  }

  const webhook: Webhook = {
    id: randomUUID(),
    tenantId,
    name: given.name,
    url,
    disabledReason: null,
    isSlow: false,
    pausedUntil: null,
    lastDeliveredAt: null,
    createdAt: new Date(),
  };
  await db.insert(Webhooks, webhook);
  fileAbout(context.trail, tenantId, 'webhook', webhook.id);
  return { webhook, secret: await issueSecret(db, webhook) };
}

export async function updateWebhook(context: Context, input: UpdateWebhookInput): Promise<Webhook> {
  const shape = z.object({ ...FIELDS, isEnabled: z.boolean() }).partial().shape;
  const given = readInput(shape, input);
  const webhook = await holdWebhook(context, input.webhookId);
  const url = given.url === undefined ? webhook.url : readUrl(context, given.url);
  const disabledReason = given.isEnabled ? null : (webhook.disabledReason ?? 'BY_MEMBER');

  const changes = {
    name: given.name ?? webhook.name,
    ...(url !== webhook.url && { url, pausedUntil: null }),
    ...(given.isEnabled !== undefined && { disabledReason }),
  };
  await context.db.update(Webhooks, { tenantId: webhook.tenantId, id: webhook.id }, changes);
  return { ...webhook, ...changes };
}

export async function rotateWebhookSecret(
  context: Context,
  input: RotateWebhookSecretInput,
): Promise<Issued> {
  const given = readInput({ overlapHours: z.int().min(0).max(MAX_OVERLAP_HOURS) }, input);
  const webhook = await holdWebhook(context, input.webhookId);
  return { webhook, secret: await issueSecret(context.db, webhook, given.overlapHours) };
}

/** Not while a rule calls it: who manages webhooks need not be allowed to manage rules. */
export async function deleteWebhook(context: Context, webhookId: string): Promise<string> {
  const { tenantId, id } = await holdWebhook(context, webhookId);
  if (await context.db.existsBy(Rules, { tenantId, webhookId: id })) {
    const message = 'A rule calls this webhook. Change or delete the rule, or disable the webhook.';
    throw new UsherError('CONFLICT', 'WEBHOOK_IN_USE', message);
  }
  await context.db.delete(Webhooks, { tenantId, id });
  return id;
}

async function holdWebhook(context: Context, id: string): Promise<Webhook> {
  const tenantId = await lockRules(context);
  const webhook = await loadWebhook(context.db, tenantId, id);
  if (!webhook) throw justDeleted('webhook');
  fileAbout(context.trail, tenantId, 'webhook', webhook.id);
  return webhook;
}

/** Refuses early what can never work. The check that protects is made at each connection. */
function readUrl({ services }: Context, text: string): string {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : null;
  if (!url) throw badInput('url', 'must be a URL that starts with https:// or http://');
  if (url.username || url.password) throw badInput('url', 'must not hold a user name or password');
  if (spellsRefusedAddress(url, services.settings.privateWebhookRanges)) {
    const fault = "must be a public address, unless the server's operator allows others";
    throw badInput('url', fault, 'ADDRESS_REFUSED');
  }
  return url.href;
}
