import type { EntityManager } from 'typeorm';
import { listNewestFirst } from '../../../database/newest-first';
import { type Connection, type PageArguments } from '../../../database/paging';
import type { AccountTotals, UserFilter } from '../generated';
import { readInput, storable } from '../../input';
import { Users, type User } from '../entities';
import { fold } from '../fields';

// strpos, because no character means anything to it.
const MATCHES = `users
  WHERE ($1::text IS NULL OR strpos(lower(username), lower($1)) > 0
         OR strpos(lower(display_name), lower($1)) > 0)
    AND ($2::text IS NULL OR strpos(email, $2) > 0)
    AND ($3::text IS NULL OR role = $3)
    AND (status = $4 OR $4 IS NULL AND status <> 'DELETED')`;

const term = storable.trim().max(254).nullish();

export function listUsers(
  db: EntityManager,
  filter: UserFilter,
  page: PageArguments,
): Promise<Connection<User>> {
  const { search, email } = readInput({ search: term, email: term }, filter);
  // An empty box asks for everything, accounts without an email address included.
  const values = [search, email ? fold(email) : null, filter.role, filter.status];
  return listNewestFirst(db, Users, { from: MATCHES, values }, page);
}

export async function countAccounts(db: EntityManager, since: Date): Promise<AccountTotals> {
  const [totals] = await db.query<[AccountTotals]>(
    `SELECT count(*) FILTER (WHERE status = 'ACTIVE')::integer AS active,
            count(*) FILTER (WHERE status = 'BANNED')::integer AS banned,
            count(*) FILTER (WHERE status = 'DELETED')::integer AS deleted,
            count(*) FILTER (WHERE created_at >= $1)::integer AS recent
     FROM users`,
    [since],
  );
  return totals;
}
