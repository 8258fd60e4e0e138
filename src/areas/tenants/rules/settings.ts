import { toggle, type SettingsTable } from '../../setting';

export const WEBHOOK_SETTINGS = {
  allowsPrivateWebhooks: ['USHER_PRIVATE_WEBHOOKS', toggle(false)],
} as const satisfies SettingsTable;
