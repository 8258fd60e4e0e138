import { z } from 'zod';
import { SetupError } from '../../errors/setup-error';
import type { Environment } from '../../files/variables';
import { isLoopback } from '../../server/addresses';
import type { Config } from '../../server/config';
import { toggle, wholeNumber, type SettingsTable, type ValuesOf } from '../../server/setting';
import { readSettings } from '../../server/settings';
import { ACCOUNT_SETTINGS } from '../accounts';
import type { Settings } from '../context';
import { INTERVIEW_SETTINGS } from '../interviews';
import { ROOM_SETTINGS } from '../rooms';
import { TENANT_SETTINGS } from '../tenants';
import { WORKSPACE_SETTINGS } from '../workspaces';

const MAX_RETENTION_DAYS = 36_500;

const DATABASE_SETTINGS = {
  databaseUrl: [
    'DATABASE_URL',
    z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
      .optional(),
  ],
  dataDir: ['USHER_DATA_DIR', z.string().default('.usher')],
  poolSize: ['USHER_POOL_SIZE', wholeNumber(10)],
  hasWorker: ['USHER_WORKER', toggle(true)],
  hasRateLimits: ['USHER_RATE_LIMITS', toggle(true)],
  auditRetentionDays: ['USHER_AUDIT_RETENTION_DAYS', wholeNumber(undefined, 1, MAX_RETENTION_DAYS)],
} as const satisfies SettingsTable;

export const BUILT_IN_SETTINGS = {
  ...DATABASE_SETTINGS,
  ...ACCOUNT_SETTINGS,
  ...ROOM_SETTINGS,
  ...INTERVIEW_SETTINGS,
  ...TENANT_SETTINGS,
  ...WORKSPACE_SETTINGS,
};

export interface BuiltInSettings extends Settings, ValuesOf<typeof BUILT_IN_SETTINGS> {}

/** @throws SetupError with a line for each wrong variable. */
export function readBuiltInSettings(
  environment: Environment,
  { isDemo = false, config }: { isDemo?: boolean; config?: Config } = {},
): BuiltInSettings {
  const settings = { ...readSettings(environment, BUILT_IN_SETTINGS, config), isDemo };
  if (isDemo && !isLoopback(settings.host)) {
    throw new SetupError(
      `The demo's passwords are public, so it listens on loopback only, not on HOST=${settings.host}. ` +
        'Unset HOST, or run "usher serve" without --demo.',
    );
  }
  return settings;
}
