import { z } from 'zod';
import { optionalUrl, wholeNumber, type SettingsTable } from '../../../server/setting';

const sender = z
  .string()
  .regex(
    /^([^<>\p{Cc}]*<[^\s@<>]+@[^\s@<>]+>|[^\s@<>]+@[^\s@<>]+)$/u,
    'must look like usher@example.com or Usher <usher@example.com>',
  );

export const MAIL_SETTINGS = {
  smtpUrl: ['USHER_SMTP_URL', optionalUrl('smtp', 'smtps')],
  mailFrom: ['USHER_MAIL_FROM', sender.optional()],
  resetLinkMinutes: ['USHER_RESET_LINK_MINUTES', wholeNumber(60, 5, 7 * 24 * 60)],
} as const satisfies SettingsTable;
