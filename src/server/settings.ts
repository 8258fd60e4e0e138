import { z } from 'zod';
import { SetupError } from '../errors/setup-error';
import { didYouMean } from '../errors/wording';
import type { Environment } from '../files/variables';
import { toOrigin, toRange } from './addresses';
import { DEFAULT_CONFIG, type Config } from './config';
import { optionalUrl, toggle, wholeNumber, type SettingsTable, type ValuesOf } from './setting';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** Entries between commas. `read` gives undefined for a wrong one. */
function listOf(what: string, read: (entry: string) => string | undefined): z.ZodType<string[]> {
  return z
    .string()
    .transform((text) => text.split(',').map((entry) => read(entry.trim())))
    .pipe(z.array(z.string(`must list, between commas, ${what}`)))
    .default([]);
}

const publicUrl = optionalUrl('http', 'https').refine(
  (url) => !/[?#]/.test(url ?? ''),
  'must have no query and no fragment',
);

/** Each setting, with its environment variable. docs/server.md describes them. */
const SETTINGS = {
  port: ['PORT', wholeNumber(4000, 0, 65535)],
  host: ['HOST', z.string().default('127.0.0.1')],
  publicUrl: ['USHER_PUBLIC_URL', publicUrl],
  logLevel: [
    'USHER_LOG_LEVEL',
    z.enum(LOG_LEVELS, `must be one of: ${LOG_LEVELS.join(', ')}`).default('info'),
  ],
  hasConsole: ['USHER_CONSOLE', toggle(true)],
  hasIntrospection: ['USHER_INTROSPECTION', toggle(true)],
  auditsAllowedReads: ['USHER_AUDIT_ALLOWED_READS', toggle(true)],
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
} as const satisfies SettingsTable;

export interface Settings extends ValuesOf<typeof SETTINGS> {
  readonly config: Config;
}

/**
 * The server's settings, and those in an application's own table.
 *
 * @throws SetupError with a line for each wrong variable. It repeats no value: one may be secret.
 */
export function readSettings<Own extends SettingsTable>(
  environment: Environment,
  own: Own,
  config = DEFAULT_CONFIG,
): Settings & ValuesOf<Own> {
  const table: SettingsTable = { ...SETTINGS, ...own };
  const faults: string[] = [];
  const entries = Object.entries(table).map(([name, [variable, type]]) => {
    const result = type.safeParse(environment[variable]?.trim() || undefined);
    if (result.error) faults.push(`${variable} ${result.error.issues[0]?.message}.`);
    return [name, result.data];
  });
  if (faults.length > 0) throw new SetupError(faults.join('\n'));

  // Each entry has just passed its own type's check.
  return { ...Object.fromEntries(entries), config } as Settings & ValuesOf<Own>;
}

/** A misspelt variable would leave its default in force without a word. */
export function describeUnknownVariables(environment: Environment, own: SettingsTable): string[] {
  const known: string[] = Object.values({ ...SETTINGS, ...own }).map(([variable]) => variable);
  return Object.keys(environment)
    .filter((name) => name.startsWith('USHER_') && !known.includes(name))
    .map((name) => `${name} is no setting, and is ignored.${didYouMean(name, known)}`);
}
