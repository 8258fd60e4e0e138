import type { EntityManager } from 'typeorm';
import { batched, byOrdinal } from '../../../database/batching';
import { columnsOf } from '../../../database/table';
import { toUuid } from '../../../database/uuid';
import { batchedByKeyInTenant, batchedInTenant, readShared, readTenant } from '../wall';
import { Dashboards, Widgets, type Dashboard, type Widget } from './entities';

export const SHARED = 'dashboards.is_public AND dashboards.allow_global';

export const loadDashboard = batchedByKeyInTenant(Dashboards, 'id');

export const loadWidget = batchedByKeyInTenant(Widgets, 'id');

export async function lockDashboard(
  db: EntityManager,
  tenantId: string,
  dashboardId: string,
): Promise<Dashboard | null> {
  const id = toUuid(dashboardId);
  if (id === null) return null;
  return readTenant(db, tenantId, (inside) =>
    inside.findOne(Dashboards, { where: { tenantId, id }, lock: { mode: 'for_no_key_update' } }),
  );
}

/** A dashboard of any tenant, if it is shared with all. */
export const loadSharedDashboard = batched(async (db, ids: readonly string[]) => {
  const uuids = ids.map(toUuid);
  const sql = `SELECT ${columnsOf(Dashboards)} FROM dashboards WHERE id = ANY($1) AND ${SHARED}`;
  const rows = await readShared(db, (inside) => inside.query<Dashboard[]>(sql, [uuids]));
  const byId = new Map<unknown, Dashboard>(rows.map((row) => [row.id, row]));
  return uuids.map((id) => byId.get(id) ?? null);
});

/** A dashboard that someone in this tenant can reach: its own, or a shared one. */
export async function findDashboard(
  db: EntityManager,
  tenantId: string,
  id: string,
): Promise<Dashboard | null> {
  return (await loadDashboard(db, tenantId, id)) ?? loadSharedDashboard(db, id);
}

/** Positions are counted afresh, since deleting an entity type leaves gaps in the stored ones. */
async function selectWidgets(
  db: EntityManager,
  dashboardIds: readonly string[],
  tenantId: string | null,
): Promise<Widget[][]> {
  const rows = await db.query<(Widget & { ordinal: string })[]>(
    `SELECT asked.ordinal, ${columnsOf(Widgets)}
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal)
     JOIN dashboards ON dashboards.id = asked.id
     JOIN widgets ON (widgets.tenant_id, widgets.dashboard_id) = (dashboards.tenant_id, asked.id)
     WHERE dashboards.tenant_id = $2 OR ($2::uuid IS NULL AND ${SHARED})
     ORDER BY widgets.position`,
    [dashboardIds, tenantId],
  );
  return byOrdinal<Widget>(dashboardIds, rows).map((widgets) =>
    widgets.map((widget, position) => ({ ...widget, position })),
  );
}

export const loadWidgets = batchedInTenant(selectWidgets);

const loadSharedWidgets = batched((db, ids: readonly string[]) =>
  readShared(db, (inside) => selectWidgets(inside, ids, null)),
);

/** As seen from a tenant. A reader from outside never enters the dashboard's own. */
export function widgetsOf(
  db: EntityManager,
  tenantId: string,
  dashboard: Dashboard,
): Promise<Widget[]> {
  return dashboard.tenantId === tenantId
    ? loadWidgets(db, tenantId, dashboard.id)
    : loadSharedWidgets(db, dashboard.id);
}
