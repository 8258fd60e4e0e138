import {
  optionalText,
  optionalUrl,
  wholeNumber,
  type SettingsTable,
} from '../../../server/setting';

export const MEDIA_SETTINGS = {
  liveKitUrl: ['USHER_LIVEKIT_URL', optionalUrl('ws', 'wss', 'http', 'https')],
  liveKitKey: ['USHER_LIVEKIT_API_KEY', optionalText],
  liveKitSecret: ['USHER_LIVEKIT_API_SECRET', optionalText],
  callCheckSeconds: ['USHER_LIVEKIT_CHECK_SECONDS', wholeNumber(10, 1, 60)],
} as const satisfies SettingsTable;
