import type { EntityManager } from 'typeorm';
import { batched, batchedByKey, byOrdinal } from '../../database/batching';
import { listNewestFirst } from '../../database/newest-first';
import { numberedList } from '../../database/numbered-list';
import {
  loadPage,
  MAX_PAGE_SIZE,
  orderByTime,
  type Connection,
  type PageArguments,
} from '../../database/paging';
import { columnsOf } from '../../database/table';
import { toUuid } from '../../database/uuid';
import { PROFILE, Users, type Profile } from '../accounts';
import {
  ChatMessages,
  Participants,
  RoomCode,
  Rooms,
  type Participant,
  type Room,
} from './entities';

export const loadRoom = batchedByKey(Rooms, 'id');

export const loadCode = batchedByKey(RoomCode, 'roomId');
export const loadMessage = batchedByKey(ChatMessages, 'id');
export const chat = numberedList(ChatMessages, 'roomId', 'position');

/** The rooms that the account `$1` takes part in or hosts. */
export const ROOMS_OF_USER = `(
  SELECT room_id AS id FROM participants WHERE user_id = $1 AND state = 'ACTIVE'
  UNION SELECT id FROM rooms WHERE host_id = $1
) AS mine`;

export function listRoomsOf(
  db: EntityManager,
  userId: string,
  page: PageArguments,
): Promise<Connection<Room>> {
  // Given `IN`, the planner reads the whole table while it has some tens of thousands of rooms.
  const from = `rooms WHERE id = ANY (ARRAY(SELECT id FROM ${ROOMS_OF_USER}))`;
  return listNewestFirst(db, Rooms, { from, values: [userId] }, page);
}

/** The unfinished room that an account joined last, among those that it is in. */
export async function loadActiveRoom(db: EntityManager, userId: string): Promise<Room | null> {
  const [room] = await db.query<Room[]>(
    `SELECT ${columnsOf(Rooms)} FROM participants JOIN rooms ON id = room_id
     WHERE user_id = $1 AND state = 'ACTIVE' AND status <> 'FINISHED'
     ORDER BY joined_at DESC, id LIMIT 1`,
    [userId],
  );
  return room ?? null;
}

/** All who are taking part in a room, in the order in which they first joined. */
export const loadActiveParticipants = batched(async (db, roomIds: readonly string[]) => {
  const rows = await db.query<(Participant & { ordinal: string })[]>(
    `SELECT asked.ordinal, ${columnsOf(Participants)}
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (room_id, ordinal)
     JOIN participants USING (room_id)
     WHERE state = 'ACTIVE' ORDER BY joined_at, user_id`,
    [roomIds.map(toUuid)],
  );
  return byOrdinal<Participant>(roomIds, rows);
});

/** A participant as a room lists them. */
export interface ListedParticipant extends Pick<
  Participant,
  'roomId' | 'userId' | 'role' | 'isMuted' | 'joinedAt'
> {
  readonly user: Profile;
}

const FIRST_TO_JOIN_FIRST = orderByTime<ListedParticipant>('participants', (participant) => [
  participant.joinedAt,
  participant.userId,
]);

interface ParticipantsKey {
  readonly roomId: string;
  readonly limit: number;
  readonly after: readonly [Date, string] | null;
}

interface SeatedUser extends Profile, Pick<Participant, 'isMuted' | 'joinedAt'> {
  readonly seat: Participant['role'];
  readonly ordinal: string;
}

/** With their profiles: a look-up for each would make every participant wait on a promise. */
async function readParticipants(
  db: EntityManager,
  keys: readonly ParticipantsKey[],
): Promise<ListedParticipant[][]> {
  const rows = await db.query<SeatedUser[]>(
    `SELECT asked.ordinal, page.role AS seat, is_muted AS "isMuted", joined_at AS "joinedAt",
            ${columnsOf(Users, PROFILE)}
     FROM unnest($1::uuid[], $2::integer[], $3::timestamptz[], $4::uuid[])
       WITH ORDINALITY AS asked (room_id, size, after_time, after_id, ordinal),
     LATERAL (
       SELECT user_id, role, is_muted, joined_at FROM participants
       WHERE room_id = asked.room_id AND state = 'ACTIVE'
         AND (after_time IS NULL OR (joined_at, user_id) > (after_time, after_id))
       ORDER BY joined_at, user_id LIMIT asked.size
     ) AS page
     JOIN users ON users.id = page.user_id
     ORDER BY joined_at, user_id`,
    [
      keys.map(({ roomId }) => roomId),
      keys.map(({ limit }) => limit),
      keys.map(({ after }) => after?.[0]),
      keys.map(({ after }) => after?.[1]),
    ],
  );
  const groups = byOrdinal<SeatedUser>(keys, rows);
  return keys.map(({ roomId }, index) => (groups[index] ?? []).map((user) => listed(roomId, user)));
}

function listed(roomId: string, user: SeatedUser): ListedParticipant {
  const { id: userId, seat: role, isMuted, joinedAt } = user;
  return { roomId, userId, role, isMuted, joinedAt, user };
}

// One page of rooms. More would keep many large answers half built, for the collector to copy.
const loadParticipants = batched(readParticipants, { maxBatchSize: MAX_PAGE_SIZE });

export function listParticipants(
  db: EntityManager,
  room: Room,
  page: PageArguments,
): Promise<Connection<ListedParticipant>> {
  return loadPage(FIRST_TO_JOIN_FIRST, page, {
    load: (limit, after) => loadParticipants(db, { roomId: room.id, limit, after }),
    count: () => room.participantCount,
  });
}
