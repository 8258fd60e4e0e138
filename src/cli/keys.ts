import { Command, InvalidArgumentError, Option } from 'commander';
import type { EntityManager } from 'typeorm';
import type { Services } from '../areas';
import { wholeNumber } from '../server/setting';
import { SetupError } from '../errors/setup-error';
import { JWKS_CACHE_SECONDS } from '../server/jwks';
import { builtIn } from './built-in';
import { jsonOption, print, type OutputOptions } from './output';
import { withCore } from './with-core';

/** Long enough for each cached copy of the published keys to have gone. */
const NOTICE_SECONDS = 2 * JWKS_CACHE_SECONDS;
const MAX_NOTICE_SECONDS = 7 * 24 * 60 * 60;

interface Summary {
  readonly id: string;
  readonly state: 'next' | 'signing' | 'verifying' | 'expired';
  readonly createdAt: Date;
  /** When it leaves that state. */
  readonly until: Date | null;
}

export function keysCommand(): Command {
  const keys = new Command('keys').description('List, rotate or retire the keys that sign tokens.');
  keys
    .command('list')
    .description('List the keys, in the order in which they sign.')
    .addOption(jsonOption())
    .action((options: OutputOptions) => withCore(({ services }) => list(services, options)));
  keys
    .command('rotate')
    .description("Publish a new key. The old one's tokens hold until they expire.")
    .addOption(
      new Option('--after <seconds>', 'how long upstreams get to fetch it before it signs')
        .default(NOTICE_SECONDS)
        .argParser(parseSeconds),
    )
    .addOption(jsonOption())
    .action(rotate);
  keys
    .command('retire')
    .description('Destroy leaked keys. Their tokens end at once, and another key signs.')
    .argument('[ids...]', 'as "usher keys list" shows them')
    .option('--all', 'every key, as after a leak of the database')
    .addOption(jsonOption())
    .action(retire);
  return keys;
}

function rotate(options: OutputOptions & { after: number }): Promise<void> {
  const { after } = options;
  return change('rotateSigningKeys', { after: String(after) }, options, (db) =>
    builtIn().rotateKeys(db, after),
  );
}

function retire(ids: string[], options: OutputOptions & { all?: boolean }): Promise<void> {
  if (options.all ? ids.length > 0 : ids.length === 0) {
    throw new SetupError('Give either the ids of the keys to retire, or --all.');
  }
  return change('retireSigningKeys', { keys: ids.join(' ') || 'all' }, options, (db) =>
    builtIn().retireKeys(db, options.all ? 'all' : ids),
  );
}

function change(
  operation: string,
  given: Readonly<Record<string, string>>,
  options: OutputOptions,
  action: (db: EntityManager) => Promise<void>,
): Promise<void> {
  const details = { source: 'command line', ...given };
  return withCore(async ({ services }) => {
    await builtIn().actAsOperator(services, { operation, details }, ({ db }) => action(db));
    await list(services, options);
  });
}

async function list({ database, settings }: Services, options: OutputOptions): Promise<void> {
  const { lapseOf, readKeys, signerAmong } = builtIn();
  const stored = await readKeys(database.manager);
  const current = signerAmong(stored);
  const signer = stored.findIndex((key) => key === current);
  const keys = stored.map((key, position): Summary => {
    const { id, createdAt, signsUntil } = key;
    if (position > signer)
      return { id, state: 'next', createdAt, until: stored[position - 1]?.signsUntil ?? null };
    if (position === signer) return { id, state: 'signing', createdAt, until: signsUntil };
    const lapse = lapseOf(key, settings.accessTokenSeconds);
    return lapse > Date.now()
      ? { id, state: 'verifying', createdAt, until: new Date(lapse) }
      : { id, state: 'expired', createdAt, until: null };
  });
  const lines = keys.map(
    ({ id, state, until }) => `${id}  ${state}${until ? ` until ${until.toISOString()}` : ''}`,
  );
  print(options, { keys }, lines.join('\n'));
}

function parseSeconds(text: string): number {
  const { data, error } = wholeNumber(NOTICE_SECONDS, 0, MAX_NOTICE_SECONDS).safeParse(text);
  if (error) throw new InvalidArgumentError(`It ${error.issues[0]?.message}.`);
  return data;
}
