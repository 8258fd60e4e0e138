/**
 * The second wall. A tenant table (see migrations/wall.ts) has no rows but those of the tenant that
 * the transaction has entered, so `context.db` by itself reads none and writes none. Still name
 * the tenant in each query: the wall is for the day that one forgets.
 *
 * | Who         | How                                                                            |
 * | ----------- | ------------------------------------------------------------------------------ |
 * | An action   | `await enterDecidedTenant(context)` gives the id; then use `context.db`        |
 * | A resolver  | `readTenant(db, parent.tenantId, …)`; at the root, `decidedTenant(context)`    |
 * | A loader    | `batchedInTenant` or `batchedByKeyInTenant`                                    |
 * | A locator   | `locatorOf(loader)`; `tenantLocator` with `readShared` for what others share   |
 * | A queue job | its payload names the tenant: `readTenant`, or `actInTenant` in a write        |
 *
 * What takes a context is in standing.ts and locators.ts. A seed uses `actInDemoTenant`.
 */
import { QueryFailedError, type DataSource, type EntityManager, type EntitySchema } from 'typeorm';
import { batched } from '../../database/batching';
import { columnsOf } from '../../database/table';
import { isInTransaction } from '../../database/transaction';
import { toUuid } from '../../database/uuid';
import { UsherError } from '../../errors/usher-error';
import type { Settings } from './context';

type Read<Result> = (db: EntityManager) => Promise<Result>;

export type TenantLookup<Key, Value> = (
  db: EntityManager,
  tenantId: string,
  key: Key,
) => Promise<Value>;

/** By pool, because that is all that a loader is handed. */
const readSeconds = new WeakMap<DataSource, number>();

/** From here until the transaction ends or enters another tenant, only this one's rows exist. */
export async function enterTenant(db: EntityManager, tenantId: string): Promise<void> {
  if (!isInTransaction(db)) throw new Error('Only a transaction can enter a tenant.');
  await db.query(setTenant(tenantId));
}

/**
 * Reads where only one tenant's rows exist. On the pool that takes two round trips more than the
 * read itself, and has a time limit. A transaction enters the tenant, and stays in it.
 */
export async function readTenant<Result>(
  db: EntityManager,
  tenantId: string,
  read: Read<Result>,
): Promise<Result> {
  if (!db.queryRunner) return readAfter(db, setTenant(tenantId), read);
  await db.query(setTenant(tenantId));
  return read(db);
}

/** Reads where the rows that tenants share with all others exist too. */
export async function readShared<Result>(db: EntityManager, read: Read<Result>): Promise<Result> {
  const open = `SET LOCAL usher.shared = 'on'`;
  if (!db.queryRunner) return readAfter(db, open, read);
  await db.query(open);
  const result = await read(db);
  await db.query(`SET LOCAL usher.shared = ''`);
  return result;
}

/** `batched`, with one statement for each tenant. No tenant's failure spoils another's batch. */
export function batchedInTenant<Key, Value>(
  load: (db: EntityManager, keys: readonly Key[], tenantId: string) => Promise<Value[]>,
): TenantLookup<Key, Value> {
  // Holds a tenant only while its batch is being gathered.
  const gathering = new Map<string, (db: EntityManager, key: Key) => Promise<Value>>();

  return (db, tenantId, key) => {
    const lookup =
      gathering.get(tenantId) ??
      batched<Key, Value>((outside, keys) => {
        gathering.delete(tenantId);
        return readTenant(outside, tenantId, (inside) => load(inside, keys, tenantId));
      });
    gathering.set(tenantId, lookup);
    return lookup(db, key);
  };
}

/** Finds a tenant's row by its UUID key. A malformed or foreign id finds nothing. */
export function batchedByKeyInTenant<Row extends { readonly tenantId: string }>(
  entity: EntitySchema<Row>,
  key: keyof Row & string,
): TenantLookup<string, Row | null> {
  const { name, columns } = entity.options;
  const sql = `SELECT ${columnsOf(entity)} FROM ${name}
               WHERE tenant_id = $1 AND ${columns[key]?.name} = ANY($2)`;
  return batchedInTenant(async (db, ids: readonly string[], tenantId) => {
    const uuids = ids.map(toUuid);
    const rows = await db.query<Row[]>(sql, [tenantId, uuids]);
    const byId = new Map<unknown, Row>(rows.map((row) => [row[key], row]));
    return uuids.map((id) => byId.get(id) ?? null);
  });
}

/** A literal, so that it can travel with `BEGIN`. Nothing but a UUID gets into it. */
function setTenant(tenantId: string): string {
  return `SET LOCAL usher.tenant = '${toUuid(tenantId) ?? ''}'`;
}

/** The settings end with the transaction, so the connection goes back to the pool without them. */
async function readAfter<Result>(
  pool: EntityManager,
  setting: string,
  read: Read<Result>,
): Promise<Result> {
  const seconds = readSeconds.get(pool.dataSource);
  if (seconds === undefined) throw new Error('The wall has not been set up for this database.');
  const runner = pool.dataSource.createQueryRunner();
  try {
    await runner.query(`BEGIN READ ONLY; SET LOCAL statement_timeout = '${seconds}s'; ${setting}`);
    return await read(runner.manager);
  } catch (error) {
    throw isCancelled(error) ? tookTooLong(seconds) : error;
  } finally {
    // It ends a failed transaction too, and fails only on a lost connection, which the pool drops.
    await runner.query('COMMIT').catch(() => undefined);
    await runner.release();
  }
}

/** PostgreSQL's `query_canceled`, which is how `statement_timeout` ends a statement. */
function isCancelled(error: unknown): boolean {
  return error instanceof QueryFailedError && 'code' in error && error.code === '57014';
}

function tookTooLong(seconds: number): UsherError {
  const message =
    `This read was stopped after ${seconds} s. Ask for less at once, or have the server's ` +
    'operator raise USHER_TENANT_READ_SECONDS.';
  return new UsherError('SERVICE_UNAVAILABLE', 'READ_TIMED_OUT', message, { seconds });
}

/** Sets the reads' time limit, and warns of a role that is exempt from row-level security. */
export async function setUpWall(db: EntityManager, settings: Settings): Promise<string[]> {
  readSeconds.set(db.dataSource, settings.tenantReadSeconds);
  const exempt = await db.query<{ name: string }[]>(
    `SELECT current_user AS name WHERE NOT row_security_active('tenants')`,
  );
  return exempt.map(
    ({ name }) =>
      `The database role "${name}" bypasses row-level security, so the tenants' second wall is ` +
      'down. Connect as a role that is no superuser and lacks BYPASSRLS: see docs/database.md.',
  );
}
