import DataLoader from 'dataloader';
import type { EntityManager, EntitySchema } from 'typeorm';
import { columnsOf } from './table';
import { toUuid } from './uuid';

export type Lookup<Key, Value> = (db: EntityManager, key: Key) => Promise<Value>;

interface BatchOptions<Key> {
  readonly maxBatchSize?: number;
  /** Keys with the same text are asked for once. */
  readonly keyOf?: (key: Key) => string;
}

const toText = (key: unknown): string => (typeof key === 'string' ? key : JSON.stringify(key));

/**
 * Merges simultaneous look-ups into one statement: those of all callers on the pool, and those
 * of one transaction inside it. Nothing is kept once a batch is sent, so nothing goes stale.
 */
export function batched<Key, Value>(
  load: (db: EntityManager, keys: readonly Key[]) => Promise<Value[]>,
  { maxBatchSize = Infinity, keyOf = toText }: BatchOptions<Key> = {},
): Lookup<Key, Value> {
  const loaders = new WeakMap<EntityManager, DataLoader<Key, Value, string>>();

  function createLoader(db: EntityManager): DataLoader<Key, Value, string> {
    const loader: DataLoader<Key, Value, string> = new DataLoader(
      (keys) => {
        loader.clearAll();
        return load(db, keys);
      },
      {
        maxBatchSize,
        cacheKeyFn: keyOf,
        // Late enough for the requests that arrived on other sockets to join in.
        batchScheduleFn: (send) => setImmediate(send),
      },
    );
    loaders.set(db, loader);
    return loader;
  }

  return (db, key) => (loaders.get(db) ?? createLoader(db)).load(key);
}

/** Finds an entity's row by its UUID key. A malformed id finds nothing, and spoils no batch. */
export function batchedByKey<Row>(
  entity: EntitySchema<Row>,
  key: keyof Row & string,
  locking = '',
): Lookup<string, Row | null> {
  const { name, columns } = entity.options;
  const sql = `SELECT ${columnsOf(entity)} FROM ${name} WHERE ${columns[key]?.name} = ANY($1) ${locking}`;
  return batched(async (db, ids: readonly string[]) => {
    const uuids = ids.map(toUuid);
    const rows = await db.query<Row[]>(sql, [uuids]);
    const byId = new Map<unknown, Row>(rows.map((row) => [row[key], row]));
    return uuids.map((id) => byId.get(id) ?? null);
  });
}

/** Deals out the rows of a statement over `unnest(…) WITH ORDINALITY` to the keys that asked. */
export function byOrdinal<Row>(
  keys: readonly unknown[],
  rows: readonly (Row & { readonly ordinal: string })[],
): Row[][] {
  const groups = keys.map((): Row[] => []);
  for (const row of rows) groups[Number(row.ordinal) - 1]?.push(row);
  return groups;
}
