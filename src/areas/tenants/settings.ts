import { wholeNumber, type SettingsTable } from '../../server/setting';
import { WEBHOOK_SETTINGS } from './rules/settings';

export const TENANT_SETTINGS = {
  tenantReadSeconds: ['USHER_TENANT_READ_SECONDS', wholeNumber(5, 1, 3600)],
  ...WEBHOOK_SETTINGS,
} as const satisfies SettingsTable;
