import { optionalUrl, type SettingsTable } from '../../setting';

export const RUN_SETTINGS = {
  judge0Url: ['USHER_JUDGE0_URL', optionalUrl('http', 'https')],
} as const satisfies SettingsTable;
