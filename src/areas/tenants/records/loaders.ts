import type { EntityManager, EntitySchema } from 'typeorm';
import {
  count,
  loadPage,
  orderByTime,
  type Connection,
  type PageArguments,
} from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import { toUuid } from '../../../database/uuid';
import { UsherError } from '../../../errors/usher-error';
import type { QueryRecordsArgs } from '../generated';
import { batchedByKeyInTenant, readTenant } from '../wall';
import { Parameters, recordsSql } from './columns';
import { EntityTypes, Records, type EntityType, type StoredRecord } from './entities';
import { readFilter } from './filters';
import { filterSql } from './matching';
import { readSorting, type SortedRecord } from './sorting';

export const loadEntityType = batchedByKeyInTenant(EntityTypes, 'id');

export const loadRecord = batchedByKeyInTenant(Records, 'id');

/** For what a guard has found a moment ago, and someone else has deleted since. */
export function justDeleted(what: string): UsherError {
  return new UsherError('NOT_FOUND', 'JUST_DELETED', `This ${what} has just been deleted.`);
}

export async function entityTypeOf(
  db: EntityManager,
  { tenantId, entityTypeId }: { readonly tenantId: string; readonly entityTypeId: string },
): Promise<EntityType> {
  const type = await loadEntityType(db, tenantId, entityTypeId);
  if (!type) throw justDeleted('entity type');
  return type;
}

type Lock = 'KEY SHARE' | 'NO KEY UPDATE' | 'UPDATE';

function locking<Row>(entity: EntitySchema<Row>, what: string, usual: Lock) {
  return async (db: EntityManager, tenantId: string, id: string, lock = usual): Promise<Row> => {
    const [row] = await db.query<Row[]>(
      `SELECT ${columnsOf(entity)} FROM ${entity.options.name}
       WHERE tenant_id = $1 AND id = $2 FOR ${lock}`,
      [tenantId, toUuid(id)],
    );
    if (!row) throw justDeleted(what);
    return row;
  };
}

/** In a transaction that has entered the tenant. Unless told otherwise, it only bars a deletion. */
export const holdEntityType = locking(EntityTypes, 'entity type', 'KEY SHARE');

/** In a transaction that has entered the tenant. Other writers wait until it ends. */
export const holdRecord = locking(Records, 'record', 'NO KEY UPDATE');

const OLDEST_FIRST = orderByTime<EntityType>('entity types', (type) => [type.createdAt, type.id]);

export function listEntityTypes(
  db: EntityManager,
  tenantId: string,
  page: PageArguments,
): Promise<Connection<EntityType>> {
  const from = 'entity_types WHERE tenant_id = $1';
  return loadPage(OLDEST_FIRST, page, {
    load: (limit, after) =>
      readTenant(db, tenantId, (inside) =>
        inside.query<EntityType[]>(
          `SELECT ${columnsOf(EntityTypes)} FROM ${from}
             AND ($3::timestamptz IS NULL OR (created_at, id) > ($3, $4))
           ORDER BY created_at, id LIMIT $2`,
          [tenantId, limit, after?.[0], after?.[1]],
        ),
      ),
    count: () => readTenant(db, tenantId, (inside) => count(inside, from, [tenantId])),
  });
}

export async function listRecords(
  db: EntityManager,
  tenantId: string,
  args: QueryRecordsArgs,
): Promise<Connection<StoredRecord>> {
  const type = await entityTypeOf(db, { tenantId, entityTypeId: args.entityTypeId });
  const filter = args.filter ? readFilter(type, args.filter) : null;
  const sorting = readSorting(type, args.orderBy);
  const from = (parameters: Parameters): string =>
    `${recordsSql(type, parameters)} AND ${filterSql(type, filter, parameters)}`;

  return loadPage(sorting.order, args, {
    load(limit, after) {
      const parameters = new Parameters();
      const { sortKey, follows, orderBy } = sorting.sql(after, parameters);
      const sql = `SELECT ${columnsOf(Records)}, ${sortKey} AS "sortKey"
        FROM ${from(parameters)} AND ${follows} ORDER BY ${orderBy} LIMIT ${limit}`;
      return readTenant(db, tenantId, (inside) =>
        inside.query<SortedRecord[]>(sql, parameters.values),
      );
    },
    count() {
      const parameters = new Parameters();
      const sql = from(parameters);
      return readTenant(db, tenantId, (inside) => count(inside, sql, parameters.values));
    },
  });
}
