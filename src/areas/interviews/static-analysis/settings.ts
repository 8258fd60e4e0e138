import { wholeNumber, type SettingsTable } from '../../../server/setting';

export const ANALYSIS_SETTINGS = {
  analysisSeconds: ['USHER_ANALYSIS_SECONDS', wholeNumber(20, 1, 300)],
  // With less, TypeScript's parser has little left once it has loaded.
  analysisMemoryMegabytes: ['USHER_ANALYSIS_MEMORY_MB', wholeNumber(256, 96, 2048)],
} as const satisfies SettingsTable;
