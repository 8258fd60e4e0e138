import { optionalUrl, type SettingsTable } from '../../setting';

export const MEDIA_SETTINGS = {
  liveKitUrl: ['USHER_LIVEKIT_URL', optionalUrl('ws', 'wss', 'http', 'https')],
} as const satisfies SettingsTable;
