import type { EntityManager } from 'typeorm';
import { batched, batchedByKey, byOrdinal } from '../../database/batching';
import { listNewestFirst } from '../../database/newest-first';
import { numberedList } from '../../database/numbered-list';
import { loadPage, orderByTime, type Connection, type PageArguments } from '../../database/paging';
import { columnsOf } from '../../database/table';
import { toUuid } from '../../database/uuid';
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
  const from = `rooms WHERE id IN (SELECT id FROM ${ROOMS_OF_USER})`;
  return listNewestFirst(db, Rooms, { from, values: [userId] }, page);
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

const FIRST_TO_JOIN_FIRST = orderByTime<Participant>('participants', (participant) => [
  participant.joinedAt,
  participant.userId,
]);

interface ParticipantsKey {
  readonly roomId: string;
  readonly limit: number;
  readonly after: readonly [Date, string] | null;
}

const loadParticipants = batched(async (db, keys: readonly ParticipantsKey[]) => {
  const rows = await db.query<(Participant & { ordinal: string })[]>(
    `SELECT asked.ordinal, page.*
     FROM unnest($1::uuid[], $2::integer[], $3::timestamptz[], $4::uuid[])
       WITH ORDINALITY AS asked (room_id, size, after_time, after_id, ordinal),
     LATERAL (
       SELECT ${columnsOf(Participants)} FROM participants
       WHERE room_id = asked.room_id AND state = 'ACTIVE'
         AND (after_time IS NULL OR (joined_at, user_id) > (after_time, after_id))
       ORDER BY joined_at, user_id LIMIT asked.size
     ) AS page
     ORDER BY page."joinedAt", page."userId"`,
    [
      keys.map(({ roomId }) => roomId),
      keys.map(({ limit }) => limit),
      keys.map(({ after }) => after?.[0]),
      keys.map(({ after }) => after?.[1]),
    ],
  );
  return byOrdinal<Participant>(keys, rows);
});

export function listParticipants(
  db: EntityManager,
  room: Room,
  page: PageArguments,
): Promise<Connection<Participant>> {
  return loadPage(FIRST_TO_JOIN_FIRST, page, {
    load: (limit, after) => loadParticipants(db, { roomId: room.id, limit, after }),
    count: () => room.participantCount,
  });
}
