import type { Context } from '../../context';
import { enterDecidedTenant } from '../../standing';

/**
 * Enters the caller's tenant, and makes changes to its rules and webhooks take turns, so that
 * what one has counted or looked up stays true. Writes of records do not wait for this.
 */
export async function lockRules(context: Context): Promise<string> {
  const tenantId = await enterDecidedTenant(context);
  await context.db.query(`SELECT pg_advisory_xact_lock(hashtext('usher rules'), hashtext($1))`, [
    tenantId,
  ]);
  return tenantId;
}
