import { z } from 'zod';
import { toggle, wholeNumber, type SettingsTable, type ValuesOf } from '../areas/setting';
import { AREA_SETTINGS } from '../areas/settings';
import { SetupError } from '../errors/setup-error';
import { didYouMean } from '../errors/wording';
import { toOrigin, toRange } from './addresses';
import { DEFAULT_CONFIG, type Config } from './config';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const MAX_RETENTION_DAYS = 36_500;

/** Entries between commas. `read` gives undefined for a wrong one. */
function listOf(what: string, read: (entry: string) => string | undefined): z.ZodType<string[]> {
  return z
    .string()
    .transform((text) => text.split(',').map((entry) => read(entry.trim())))
    .pipe(z.array(z.string(`must list, between commas, ${what}`)))
    .default([]);
}

/** Each setting, with its environment variable. docs/server.md describes them. */
const SETTINGS = {
  port: ['PORT', wholeNumber(4000, 0, 65535)],
  host: ['HOST', z.string().default('127.0.0.1')],
  databaseUrl: [
    'DATABASE_URL',
    z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
      .optional(),
  ],
  dataDir: ['USHER_DATA_DIR', z.string().default('.usher')],
  poolSize: ['USHER_POOL_SIZE', wholeNumber(10)],
  logLevel: [
    'USHER_LOG_LEVEL',
    z.enum(LOG_LEVELS, `must be one of: ${LOG_LEVELS.join(', ')}`).default('info'),
  ],
  hasWorker: ['USHER_WORKER', toggle(true)],
  hasRateLimits: ['USHER_RATE_LIMITS', toggle(true)],
  hasConsole: ['USHER_CONSOLE', toggle(true)],
  hasIntrospection: ['USHER_INTROSPECTION', toggle(true)],
  auditsAllowedReads: ['USHER_AUDIT_ALLOWED_READS', toggle(true)],
  auditRetentionDays: ['USHER_AUDIT_RETENTION_DAYS', wholeNumber(undefined, 1, MAX_RETENTION_DAYS)],
  metricsToken: [
    'USHER_METRICS_TOKEN',
    z
      .string()
      .regex(/^[!-~]{16,}$/, 'must be 16 or more ASCII characters, without spaces')
      .optional(),
  ],
  corsOrigins: [
    'USHER_CORS_ORIGINS',
    listOf('origins such as https://app.example.com, without a path; or be *', (entry) =>
      entry === '*' ? entry : toOrigin(entry),
    ),
  ],
  trustedProxies: [
    'USHER_TRUSTED_PROXIES',
    listOf("your proxies' addresses or ranges, such as 127.0.0.1 or 10.0.0.0/8", toRange),
  ],
  maxBodyBytes: ['USHER_MAX_BODY_BYTES', wholeNumber(1024 * 1024)],
  maxTokens: ['USHER_MAX_TOKENS', wholeNumber(15_000)],
  maxDepth: ['USHER_MAX_DEPTH', wholeNumber(15)],
  maxCost: ['USHER_MAX_COST', wholeNumber(250_000)],
  maxSubscriptions: ['USHER_MAX_SUBSCRIPTIONS', wholeNumber(100)],
  ...AREA_SETTINGS,
} as const satisfies SettingsTable;

type FromEnvironment = ValuesOf<typeof SETTINGS>;

export interface Settings extends FromEnvironment {
  readonly isDemo: boolean;
  readonly config: Config;
}

type Environment = Readonly<Record<string, string | undefined>>;

/** @throws SetupError with a line for each wrong variable. It repeats no value: one may be secret. */
export function readSettings(
  environment: Environment,
  { isDemo = false, config = DEFAULT_CONFIG } = {},
): Settings {
  const faults: string[] = [];
  const entries = Object.entries(SETTINGS).map(([name, [variable, type]]) => {
    const result = type.safeParse(environment[variable]?.trim() || undefined);
    if (result.error) faults.push(`${variable} ${result.error.issues[0]?.message}.`);
    return [name, result.data];
  });
  if (faults.length > 0) throw new SetupError(faults.join('\n'));

  // Each entry has just passed its own type's check.
  const settings = { ...(Object.fromEntries(entries) as FromEnvironment), isDemo, config };
  if (isDemo && !/^(localhost|::1|127(\.\d+){3})$/.test(settings.host)) {
    throw new SetupError(
      `The demo's passwords are public, so it listens on loopback only, not on HOST=${settings.host}. ` +
        'Unset HOST, or run "usher serve" without --demo.',
    );
  }
  return settings;
}

/** A misspelt variable would leave its default in force without a word. */
export function describeUnknownVariables(environment: Environment): string[] {
  const known: string[] = Object.values(SETTINGS).map(([variable]) => variable);
  return Object.keys(environment)
    .filter((name) => name.startsWith('USHER_') && !known.includes(name))
    .map((name) => `${name} is no setting, and is ignored.${didYouMean(name, known)}`);
}
