import {
  optionalText,
  optionalUrl,
  wholeNumber,
  type SettingsTable,
} from '../../../server/setting';

export const AI_SETTINGS = {
  aiUrl: ['USHER_AI_URL', optionalUrl('http', 'https')],
  aiKey: ['USHER_AI_KEY', optionalText],
  aiModel: ['USHER_AI_MODEL', optionalText],
  // fetch itself waits no longer than 300 seconds for an answer to begin.
  aiTimeoutSeconds: ['USHER_AI_TIMEOUT_SECONDS', wholeNumber(60, 1, 300)],
  aiMaxTokens: ['USHER_AI_MAX_TOKENS', wholeNumber(2000)],
  aiRequestsPerHour: ['USHER_AI_REQUESTS_PER_HOUR', wholeNumber(120)],
  aiConcurrency: ['USHER_AI_CONCURRENCY', wholeNumber(4, 1, 1000)],
} as const satisfies SettingsTable;
