import { wholeNumber, type SettingsTable } from '../../../server/setting';

export const MATCHMAKING_SETTINGS = {
  matchSeconds: ['USHER_MATCH_SECONDS', wholeNumber(30, 1, 3600)],
} as const satisfies SettingsTable;
