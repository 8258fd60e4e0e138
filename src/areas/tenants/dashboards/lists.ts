import type { EntityManager } from 'typeorm';
import { count, loadPage, orderByTime, type Connection } from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import type { Context } from '../context';
import type { QueryDashboardsArgs } from '../generated';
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

type Read<Result> = (db: EntityManager) => Promise<Result>;

/**
 * Pages and the count share one condition, so neither betrays a hidden dashboard.
 *
 * @param held what the caller holds in their tenant, as the guards see it.
 */
export function listDashboards(
  context: Context,
  held: readonly string[],
  args: QueryDashboardsArgs,
): Promise<Connection<Dashboard>> {
  const tenantId = decidedTenant(context);
  const { search } = readInput({ search: searchText }, args);
  const from = `dashboards WHERE ${visible(held, args)} AND ${FOUND}`;
  const open = <Result>(read: Read<Result>): Promise<Result> =>
    args.fromOtherTenants ? readShared(context.db, read) : readTenant(context.db, tenantId, read);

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

/** The locator's rules, for the tenant `$1`. */
function visible(held: readonly string[], { fromOtherTenants }: QueryDashboardsArgs): string {
  if (fromOtherTenants) return `tenant_id <> $1 AND ${SHARED}`;
  const seesPrivate = PRIVATE_NEEDS.every((capability) => held.includes(capability));
  return seesPrivate ? 'tenant_id = $1' : 'tenant_id = $1 AND is_public';
}
