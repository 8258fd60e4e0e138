import type { Settings } from '../server/settings';
import { MAIL_SETTINGS } from './accounts/password-reset/settings';
import { AI_SETTINGS } from './interviews/ai/settings';
import { MEDIA_SETTINGS } from './interviews/media/settings';
import { RUN_SETTINGS } from './interviews/runs/settings';
import { ROOM_SETTINGS } from './rooms/settings';
import { wholeNumber, type SettingsTable, type ValuesOf } from '../server/setting';
import { TENANT_SETTINGS } from './tenants/settings';
import { WORKSPACE_SETTINGS } from './workspaces/settings';

export const AREA_SETTINGS = {
  accessTokenSeconds: ['USHER_ACCESS_TOKEN_SECONDS', wholeNumber(900)],
  ...MAIL_SETTINGS,
  ...ROOM_SETTINGS,
  ...RUN_SETTINGS,
  ...MEDIA_SETTINGS,
  ...AI_SETTINGS,
  ...TENANT_SETTINGS,
  ...WORKSPACE_SETTINGS,
} as const satisfies SettingsTable;

export interface AreaSettings extends Settings, ValuesOf<typeof AREA_SETTINGS> {
  readonly isDemo: boolean;
}
