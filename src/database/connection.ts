import {
  DataSource,
  MigrationExecutor,
  type EntitySchema,
  type Logger,
  type MigrationInterface,
} from 'typeorm';
import { SetupError } from '../errors/setup-error';
import type { Link } from './link';
import { typeParsers } from './type-parsers';

export interface ConnectionOptions {
  readonly link: Link;
  readonly poolSize: number;
  readonly entities: readonly EntitySchema[];
  readonly migrations: readonly (new () => MigrationInterface)[];
  readonly onError: (error: unknown) => void;
}

export async function connect(options: ConnectionOptions): Promise<DataSource> {
  try {
    return await new DataSource({
      type: 'postgres',
      url: options.link.url,
      extra: { ...options.link.configFor('usher'), types: typeParsers },
      poolSize: options.poolSize,
      entities: [...options.entities],
      migrations: [...options.migrations],
      poolErrorHandler: options.onError,
      installExtensions: false,
      // TypeORM's own logger prints a failed migration to the console, whatever its level.
      logger: SILENT,
    }).initialize();
  } catch (cause) {
    throw new SetupError(
      `Cannot connect to PostgreSQL: ${describeFailure(cause)}. Check DATABASE_URL.`,
      { cause },
    );
  }
}

/** Applies the pending migrations, and names them. Of replicas that start at once, one does. */
export async function migrate(database: DataSource): Promise<string[]> {
  try {
    return await database.transaction(async ({ queryRunner }) => {
      await queryRunner?.query(`SELECT pg_advisory_xact_lock(hashtext('usher migrations'))`);
      const applied = await new MigrationExecutor(database, queryRunner).executePendingMigrations();
      return applied.map(({ name }) => name);
    });
  } catch (cause) {
    throw new SetupError(
      `Cannot migrate the database: ${describeFailure(cause)}. Nothing was changed. ` +
        'Usher needs a database of its own, in which its role may create tables.',
      { cause },
    );
  }
}

/** @throws SetupError unless Usher has migrated this database before. */
export async function requireMigrated(database: DataSource): Promise<void> {
  const found = await database.query<unknown[]>(
    `SELECT WHERE to_regclass('signing_keys') IS NOT NULL`,
  );
  if (found.length > 0) return;
  throw new SetupError(
    `This database holds none of Usher's tables. Check DATABASE_URL, or run "usher migrate" first.`,
  );
}

function describeFailure(error: unknown): string {
  // A host name with several addresses fails once for each.
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return first instanceof Error ? first.message : String(first);
}

const ignore = (): void => undefined;
const SILENT: Logger = {
  log: ignore,
  logMigration: ignore,
  logQuery: ignore,
  logQueryError: ignore,
  logQuerySlow: ignore,
  logSchemaBuild: ignore,
};
