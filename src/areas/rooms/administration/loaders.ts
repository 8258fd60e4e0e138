import type { EntityManager } from 'typeorm';
import { listNewestFirst } from '../../../database/newest-first';
import { type Connection, type PageArguments } from '../../../database/paging';
import { toUuid } from '../../../database/uuid';
import type { RoomFilter, RoomTotals } from '../generated';
import { readInput, storable } from '../../input';
import { Rooms, type Room } from '../entities';

const MATCHES = `rooms
  WHERE ($1::text IS NULL OR strpos(lower(name), lower($1)) > 0)
    AND ($2::text IS NULL OR status = $2)
    AND ($3::text IS NULL OR mode = $3)
    AND ($4::uuid[] IS NULL OR host_id = $4[1])`;

export function listAllRooms(
  db: EntityManager,
  filter: RoomFilter,
  page: PageArguments,
): Promise<Connection<Room>> {
  const { search } = readInput({ search: storable.trim().max(200).nullish() }, filter);
  // In an array, so that a malformed id matches no room, and does not pass for no filter.
  const host = filter.hostId == null ? null : [toUuid(filter.hostId)];
  const values = [search, filter.status, filter.mode, host];
  return listNewestFirst(db, Rooms, { from: MATCHES, values }, page);
}

export async function countRooms(db: EntityManager, since: Date): Promise<RoomTotals> {
  const [totals] = await db.query<[RoomTotals]>(
    `SELECT count(*) FILTER (WHERE status = 'WAITING')::integer AS waiting,
            count(*) FILTER (WHERE status NOT IN ('WAITING', 'FINISHED'))::integer AS "underWay",
            count(*) FILTER (WHERE status = 'FINISHED')::integer AS finished,
            count(*) FILTER (WHERE created_at >= $1)::integer AS recent,
            coalesce(sum(participant_count) FILTER (WHERE status <> 'FINISHED'), 0)::integer AS participants
     FROM rooms`,
    [since],
  );
  return totals;
}
