import { optionalText, optionalUrl, type SettingsTable } from '../../setting';

export const MAIL_SETTINGS = {
  smtpUrl: ['USHER_SMTP_URL', optionalUrl('smtp', 'smtps')],
  mailFrom: ['USHER_MAIL_FROM', optionalText],
  publicUrl: ['USHER_PUBLIC_URL', optionalUrl('http', 'https')],
} as const satisfies SettingsTable;
