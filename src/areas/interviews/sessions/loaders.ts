import type { EntityManager } from 'typeorm';
import { batched, batchedByKey, byOrdinal } from '../../../database/batching';
import { loadUser, type User } from '../../accounts';
import type { RoomRole } from '../../generated';
import { Sessions, type CodeSnapshot, type SessionEvent } from './entities';
import { loadSnapshots } from './lists';

export const loadSession = batchedByKey(Sessions, 'id');

export const loadSessionOfRoom = batchedByKey(Sessions, 'roomId');

type Seat = Exclude<RoomRole, 'OBSERVER'>;

/** The account in each seat of a session that is filled. */
export const loadSeats = batched(async (db, ids: readonly string[]) => {
  const rows = await db.query<{ ordinal: string; role: Seat; userId: string }[]>(
    `SELECT asked.ordinal, role, user_id AS "userId"
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal)
     JOIN session_participants ON session_id = asked.id AND role <> 'OBSERVER'`,
    [ids],
  );
  return byOrdinal(ids, rows).map((seats) => new Map(seats.map((s) => [s.role, s.userId])));
});

export async function loadSeatHolder(
  db: EntityManager,
  sessionId: string,
  seat: Seat,
): Promise<User | null> {
  const userId = (await loadSeats(db, sessionId)).get(seat);
  return userId ? loadUser(db, userId) : null;
}

export async function loadSnapshotOf(
  db: EntityManager,
  { sessionId, snapshotPosition }: SessionEvent,
): Promise<CodeSnapshot | null> {
  if (snapshotPosition === null) return null;
  const [snapshot] = await loadSnapshots(db, { sessionId, after: snapshotPosition - 1, limit: 1 });
  return snapshot ?? null;
}
