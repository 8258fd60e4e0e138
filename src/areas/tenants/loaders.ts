import type { EntityManager, EntitySchema } from 'typeorm';
import { batched } from '../../database/batching';
import {
  count,
  loadPage,
  orderByTime,
  type Connection,
  type PageArguments,
} from '../../database/paging';
import { columnsOf } from '../../database/table';
import { toUuid } from '../../database/uuid';
import {
  Invitations,
  Members,
  Tenants,
  type Invitation,
  type Member,
  type Tenant,
} from './entities';
import { batchedByKeyInTenant, batchedInTenant, readTenant } from './wall';

const loadOwnRow = batchedInTenant(async (db, keys: readonly string[], tenantId) => {
  const [tenant] = await db.query<Tenant[]>(
    `SELECT ${columnsOf(Tenants)} FROM tenants WHERE id = $1`,
    [toUuid(tenantId)],
  );
  return keys.map(() => tenant ?? null);
});

export function loadTenant(db: EntityManager, id: string): Promise<Tenant | null> {
  return loadOwnRow(db, id, id);
}

/** An account's membership, in whichever tenant. One statement serves all simultaneous callers. */
export const findMember = batched(async (db, userIds: readonly string[]) => {
  const members = await db.query<Member[]>(
    `SELECT ${columnsOf(Members)} FROM tenant_members_among($1) AS tenant_members`,
    [userIds.map(toUuid)],
  );
  const byUser = new Map(members.map((member) => [member.userId, member]));
  return userIds.map((id) => byUser.get(id.toLowerCase()) ?? null);
});

export const loadMember = batchedByKeyInTenant(Members, 'userId');

export const loadInvitation = batchedByKeyInTenant(Invitations, 'id');

type Lister<Row> = (
  db: EntityManager,
  tenantId: string,
  page: PageArguments,
) => Promise<Connection<Row>>;

/** Pages through a tenant's rows of one table, newest first, by a time column and an id column. */
export function newestFirst<Row>(
  entity: EntitySchema<Row>,
  [time, id]: readonly [time: string, id: string],
  keyOf: (row: Row) => readonly [Date, string],
  condition = 'true',
): Lister<Row> {
  const order = orderByTime(entity.options.name, keyOf);
  const rows = `${entity.options.name} WHERE tenant_id = $1 AND ${condition}`;
  const sql = `SELECT ${columnsOf(entity)} FROM ${rows}
               AND ($3::timestamptz IS NULL OR (${time}, ${id}) < ($3, $4))
               ORDER BY ${time} DESC, ${id} DESC LIMIT $2`;
  return (db, tenantId, page) =>
    loadPage(order, page, {
      load: (limit, after) =>
        readTenant(db, tenantId, (inside) =>
          inside.query<Row[]>(sql, [tenantId, limit, after?.[0], after?.[1]]),
        ),
      count: () => readTenant(db, tenantId, (inside) => count(inside, rows, [tenantId])),
    });
}

export const listMembers = newestFirst<Member>(Members, ['joined_at', 'user_id'], (member) => [
  member.joinedAt,
  member.userId,
]);

export const listInvitations = newestFirst<Invitation>(
  Invitations,
  ['created_at', 'id'],
  (invitation) => [invitation.createdAt, invitation.id],
  'expires_at > now()',
);
