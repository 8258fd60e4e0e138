import { optionalUrl, type SettingsTable } from '../../setting';

export const AI_SETTINGS = {
  aiUrl: ['USHER_AI_URL', optionalUrl('http', 'https')],
} as const satisfies SettingsTable;
