import { wholeNumber, type SettingsTable } from '../../server/setting';
import { MAIL_SETTINGS } from './password-reset/settings';

export const ACCOUNT_SETTINGS = {
  accessTokenSeconds: ['USHER_ACCESS_TOKEN_SECONDS', wholeNumber(900)],
  ...MAIL_SETTINGS,
} as const satisfies SettingsTable;
