import type { EntityManager } from 'typeorm';
import { batched, batchedByKey, byOrdinal } from '../../../database/batching';
import { numberedList } from '../../../database/numbered-list';
import { loadUser, type User } from '../../accounts';
import type { RoomRole } from '../../rooms/generated';
import {
  CodeSnapshots,
  SessionEvents,
  SessionParticipants,
  Sessions,
  type CodeSnapshot,
  type SessionEvent,
} from './entities';

export const loadSession = batchedByKey(Sessions, 'id');

export const loadSessionOfRoom = batchedByKey(Sessions, 'roomId');

export const participants = numberedList(SessionParticipants, 'sessionId', 'position');
export const timeline = numberedList(SessionEvents, 'sessionId', 'position');
export const snapshots = numberedList(CodeSnapshots, 'sessionId', 'position');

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
  const range = { parentId: sessionId, after: snapshotPosition - 1, limit: 1 };
  const [snapshot] = await snapshots.ascending(db, range);
  return snapshot ?? null;
}
