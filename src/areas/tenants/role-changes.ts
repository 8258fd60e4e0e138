import { appendEvents } from '../../audit/events';
import { follow } from '../../database/feed';
import { announce } from '../../database/notifications';
import { callerId, topicOf } from '../context';
import type { Context } from './context';
import type { TenantRole } from './generated';
import type { Member } from './entities';
import { decidedTenant } from './standing';

const TYPE = 'user_role_changed';
const CHANGES_AT_ONCE = 100;

/** To the letter as the index role_changes_by_tenant has it. */
const CHANGES_OF_TENANT = `events WHERE type = '${TYPE}' AND scope_id = $1`;

export interface RoleChange {
  readonly sequence: string;
  readonly tenantId: string;
  readonly userId: string;
  readonly changedById: string;
  readonly previousRole: TenantRole;
  readonly newRole: TenantRole;
  readonly changedAt: Date;
}

/** The tenant is locked, so its changes commit in the order of their sequence numbers. */
export async function recordRoleChange(
  context: Context,
  { tenantId, userId, role }: Member,
  newRole: TenantRole,
): Promise<void> {
  await appendEvents(context.db, [
    {
      type: TYPE,
      userId: callerId(context),
      subjectId: userId,
      scope: 'tenant',
      scopeId: tenantId,
      data: { previousRole: role, newRole },
      timestamp: new Date(),
    },
  ]);
  await announce(context.db, topicOf('tenant-roles', tenantId));
}

/** Each later change in the caller's tenant: of one member, or of all. */
export async function followRoleChanges(
  context: Context,
  userId: string | null,
): Promise<AsyncIterable<RoleChange>> {
  const { db, services } = context;
  const tenantId = decidedTenant(context);
  let [{ after }] = await db.query<[{ after: string }]>(
    `SELECT coalesce(max(sequence), 0) AS after FROM ${CHANGES_OF_TENANT}`,
    [tenantId],
  );
  return follow(services.notifications, topicOf('tenant-roles', tenantId), async (again) => {
    const changes = await db.query<RoleChange[]>(
      `SELECT sequence, scope_id AS "tenantId", subject_id AS "userId", user_id AS "changedById",
              data->>'previousRole' AS "previousRole", data->>'newRole' AS "newRole",
              timestamp AS "changedAt"
       FROM ${CHANGES_OF_TENANT} AND sequence > $2 AND ($3::text IS NULL OR subject_id = $3)
       ORDER BY sequence LIMIT ${CHANGES_AT_ONCE}`,
      [tenantId, after, userId],
    );
    after = changes.at(-1)?.sequence ?? after;
    if (changes.length === CHANGES_AT_ONCE) again();
    return changes;
  });
}
