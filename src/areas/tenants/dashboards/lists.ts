import type { EntityManager } from 'typeorm';
import { count, loadPage, orderByTime, type Connection } from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import type { Context } from '../../context';
import type { QueryDashboardsArgs } from '../../generated';
import { readInput } from '../../input';
import { containsSql, searchText } from '../records';
import { decidedTenant } from '../standing';
import { readShared, readTenant } from '../wall';
import { Dashboards, type Dashboard } from './entities';
import { SHARED } from './loaders';
import { PRIVATE_NEEDS } from './locators';

const NEWEST_FIRST = orderByTime<Dashboard>('dashboards', ({ createdAt, id }) => [createdAt, id]);

/** In brackets, so that neither OR escapes the tenant's condition. */
const FOUND = `($2::text IS NULL OR ${containsSql('name', '$2')} OR ${containsSql('description', '$2')})`;

type Opening = <Result>(read: (db: EntityManager) => Promise<Result>) => Promise<Result>;

/** `held` is what the caller holds in their tenant, as the guards see it. */
export function listDashboards(
  context: Context,
  held: readonly string[],
  args: QueryDashboardsArgs,
): Promise<Connection<Dashboard>> {
  const tenantId = decidedTenant(context);
  const seesPrivate = PRIVATE_NEEDS.every((capability) => held.includes(capability));
  const condition = seesPrivate ? 'tenant_id = $1' : 'tenant_id = $1 AND is_public';
  return list((read) => readTenant(context.db, tenantId, read), condition, tenantId, args);
}

export function listSharedDashboards(
  context: Context,
  args: QueryDashboardsArgs,
): Promise<Connection<Dashboard>> {
  const condition = `tenant_id <> $1 AND ${SHARED}`;
  return list((read) => readShared(context.db, read), condition, decidedTenant(context), args);
}

/** Pages and the count share one condition, so neither betrays a hidden dashboard. */
function list(
  open: Opening,
  condition: string,
  tenantId: string,
  args: QueryDashboardsArgs,
): Promise<Connection<Dashboard>> {
  const { search } = readInput({ search: searchText }, args);
  const from = `dashboards WHERE ${condition} AND ${FOUND}`;
  return loadPage(NEWEST_FIRST, args, {
    load: (limit, after) =>
      open((db) =>
        db.query<Dashboard[]>(
          `SELECT ${columnsOf(Dashboards)} FROM ${from}
             AND ($4::timestamptz IS NULL OR (created_at, id) < ($4, $5))
           ORDER BY created_at DESC, id DESC LIMIT $3`,
          [tenantId, search, limit, after?.[0], after?.[1]],
        ),
      ),
    count: () => open((db) => count(db, from, [tenantId, search])),
  });
}
