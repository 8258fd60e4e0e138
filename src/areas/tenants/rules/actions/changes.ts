import { UsherError } from '../../../../errors/usher-error';
import type { Context } from '../../../context';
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

/** For what a guard has seen, and another transaction has deleted since. */
export function stillThere<Row>(row: Row | null, kind: 'rule' | 'webhook' | 'delivery'): Row {
  if (row) return row;
  const reason = `${kind.toUpperCase()}_NOT_FOUND`;
  throw new UsherError('NOT_FOUND', reason, `This ${kind} no longer exists.`);
}
