import type { EntityManager } from 'typeorm';
import { isInTransaction } from '../../../database/transaction';
import type { Location } from '../../../policy/facts';
import { tenantLocator } from '../locators';
import { loadDashboard, loadSharedDashboard, loadWidget, lockDashboard } from './loaders';

export const PRIVATE_NEEDS = ['dashboard:view-private'];

/** All that sharing gives, and only to those who hold it in their own tenant. */
const SHARED_GRANT = 'dashboard:view';

export const locateDashboard = tenantLocator(async ({ db, services }, standing, id) => {
  const own = await locateOwn(db, standing.tenantId, id);
  if (own) return own;
  const readers = services.authorizer.rolesHolding('tenant', SHARED_GRANT);
  if (!standing.isActive || !readers.includes(standing.role)) return null;
  const shared = await loadSharedDashboard(db, id);
  return shared && { id: shared.tenantId, grants: [SHARED_GRANT] };
});

export const locateWidget = tenantLocator(async ({ db }, { tenantId }, id) => {
  const widget = await loadWidget(db, tenantId, id);
  return widget && locateOwn(db, tenantId, widget.dashboardId);
});

/** A write holds the dashboard, so it cannot turn private between the decision and the commit. */
async function locateOwn(
  db: EntityManager,
  tenantId: string,
  id: string,
): Promise<Location | null> {
  const dashboard = await (isInTransaction(db) ? lockDashboard : loadDashboard)(db, tenantId, id);
  return dashboard && { id: tenantId, needs: dashboard.isPublic ? [] : PRIVATE_NEEDS };
}
