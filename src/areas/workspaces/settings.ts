import { wholeNumber, type SettingsTable } from '../../server/setting';

export const WORKSPACE_SETTINGS = {
  writeWaitMs: ['USHER_WRITE_WAIT_MS', wholeNumber(5000, 0)],
} as const satisfies SettingsTable;
