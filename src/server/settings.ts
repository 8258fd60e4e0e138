import { z } from 'zod';
import { SetupError } from '../errors/setup-error';
import { didYouMean } from '../errors/wording';
import { DEFAULT_CONFIG, type Config } from './config';

function wholeNumber(fallback: number, min = 1, max = 2 ** 31 - 1): z.ZodType<number> {
  const expected = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, expected)
    .transform(Number)
    .pipe(z.number().min(min, expected).max(max, expected))
    .default(fallback);
}

function toggle(fallback: boolean): z.ZodType<boolean> {
  return z.stringbool('must be "on" or "off"').default(fallback);
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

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
  hasIntrospection: ['USHER_INTROSPECTION', toggle(true)],
  auditsAllowedReads: ['USHER_AUDIT_ALLOWED_READS', toggle(true)],
  accessTokenSeconds: ['USHER_ACCESS_TOKEN_SECONDS', wholeNumber(900)],
  maxBodyBytes: ['USHER_MAX_BODY_BYTES', wholeNumber(1024 * 1024)],
  maxTokens: ['USHER_MAX_TOKENS', wholeNumber(15_000)],
  maxDepth: ['USHER_MAX_DEPTH', wholeNumber(15)],
  maxCost: ['USHER_MAX_COST', wholeNumber(250_000)],
  maxCodeBytes: ['USHER_MAX_CODE_BYTES', wholeNumber(256 * 1024)],
  maxChatCharacters: ['USHER_MAX_CHAT_CHARACTERS', wholeNumber(4000)],
  maxSubscriptions: ['USHER_MAX_SUBSCRIPTIONS', wholeNumber(100)],
} as const satisfies Record<string, readonly [variable: string, type: z.ZodType]>;

type FromEnvironment = {
  readonly [Name in keyof typeof SETTINGS]: z.output<(typeof SETTINGS)[Name][1]>;
};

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
