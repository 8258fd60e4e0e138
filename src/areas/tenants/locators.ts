import type { BatchFunction } from '../../directives/options';
import type { Location } from '../../policy/facts';
import type { Context } from './context';
import { loadStanding, type Standing } from './standing';
import type { TenantLookup } from './wall';

type Locator = BatchFunction<Location, Context>;

/**
 * A locator that looks from where the caller stands. To one with no tenant, nothing exists.
 * A deactivated member stands somewhere too, and must be granted nothing: mind `isActive`.
 */
export function tenantLocator(
  locate: (context: Context, standing: Standing, id: string) => Promise<Location | null>,
): Locator {
  return async (ids, actor, context) => {
    const standing = await loadStanding(context, actor, ids[0]);
    return Promise.all(ids.map(async (id) => standing && locate(context, standing, id)));
  };
}

/** Finds rows in the caller's tenant alone, so a foreign id and an unknown one are the same. */
export function locatorOf(
  load: TenantLookup<string, { readonly tenantId: string } | null>,
): Locator {
  return tenantLocator(async ({ db }, { tenantId }, id) => {
    const row = await load(db, tenantId, id);
    return row && { id: row.tenantId };
  });
}
