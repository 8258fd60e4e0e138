import ipaddr from 'ipaddr.js';
import { z } from 'zod';
import { wholeNumber, type SettingsTable } from '../../../server/setting';

const EVERYWHERE = ['0.0.0.0/0', '::/0'];

function toRanges(value: string): string[] {
  const isOn = z.stringbool().safeParse(value);
  if (isOn.success) return isOn.data ? EVERYWHERE : [];
  return value.split(',').map((range) => range.trim());
}

function isRange(range: string): boolean {
  return ipaddr.IPv4.isValidCIDRFourPartDecimal(range) || ipaddr.IPv6.isValidCIDR(range);
}

const ranges = z
  .string()
  .transform(toRanges)
  .refine(
    (list) => list.every(isRange),
    'must be "on", "off", or ranges such as "10.1.0.0/16,127.0.0.1/32"',
  )
  .default([]);

export const WEBHOOK_SETTINGS = {
  privateWebhookRanges: ['USHER_PRIVATE_WEBHOOKS', ranges],
  webhookTimeoutSeconds: ['USHER_WEBHOOK_TIMEOUT_SECONDS', wholeNumber(15, 1, 60)],
  webhookLogDays: ['USHER_WEBHOOK_LOG_DAYS', wholeNumber(30, 1, 3650)],
} as const satisfies SettingsTable;
