import { AI_SETTINGS } from './ai/settings';
import { MATCHMAKING_SETTINGS } from './matchmaking/settings';
import { MEDIA_SETTINGS } from './media/settings';
import { RUN_SETTINGS } from './runs/settings';
import { ANALYSIS_SETTINGS } from './static-analysis/settings';

export const INTERVIEW_SETTINGS = {
  ...RUN_SETTINGS,
  ...MEDIA_SETTINGS,
  ...AI_SETTINGS,
  ...MATCHMAKING_SETTINGS,
  ...ANALYSIS_SETTINGS,
};
