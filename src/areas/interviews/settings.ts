import { AI_SETTINGS } from './ai/settings';
import { MEDIA_SETTINGS } from './media/settings';
import { RUN_SETTINGS } from './runs/settings';

export const INTERVIEW_SETTINGS = { ...RUN_SETTINGS, ...MEDIA_SETTINGS, ...AI_SETTINGS };
