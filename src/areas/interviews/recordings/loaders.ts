import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { batched, batchedByKey, byOrdinal } from '../../../database/batching';
import {
  loadPage,
  type Connection,
  type Order,
  type PageArguments,
} from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import { toUuid } from '../../../database/uuid';
import type { QueryRecordingArgs } from '../../generated';
import { Recordings, type Consent, type Recording } from './entities';

const loadRecording = batchedByKey(Recordings, 'id');

/** Looks in that room alone, since the guard has decided about no other. */
export async function findRecording(
  db: EntityManager,
  { roomId, id }: QueryRecordingArgs,
): Promise<Recording | null> {
  const recording = await loadRecording(db, id);
  return recording?.roomId === toUuid(roomId) ? recording : null;
}

interface RecordingsKey {
  readonly roomId: string;
  readonly limit: number;
  readonly before: number | null;
}

const loadRecordings = batched(async (db, keys: readonly RecordingsKey[]) => {
  const rows = await db.query<(Recording & { ordinal: string })[]>(
    `SELECT asked.ordinal, page.*
     FROM unnest($1::uuid[], $2::integer[], $3::integer[])
       WITH ORDINALITY AS asked (room_id, size, before, ordinal),
     LATERAL (
       SELECT ${columnsOf(Recordings)} FROM recordings
       WHERE room_id = asked.room_id AND number < asked.before
       ORDER BY number DESC LIMIT asked.size
     ) AS page
     ORDER BY page.number DESC`,
    [
      keys.map(({ roomId }) => roomId),
      keys.map(({ limit }) => limit),
      keys.map(({ before }) => before ?? 2 ** 31 - 1),
    ],
  );
  return byOrdinal<Recording>(keys, rows);
});

export async function loadLatestRecording(
  db: EntityManager,
  roomId: string,
): Promise<Recording | null> {
  const [latest] = await loadRecordings(db, { roomId, limit: 1, before: null });
  return latest ?? null;
}

export async function loadRunningRecording(
  db: EntityManager,
  roomId: string,
): Promise<Recording | null> {
  const latest = await loadLatestRecording(db, roomId);
  return latest?.stoppedAt === null ? latest : null;
}

export async function isBeingRecorded(db: EntityManager, roomId: string): Promise<boolean> {
  return (await loadRunningRecording(db, roomId)) !== null;
}

const NEWEST_FIRST: Order<Recording, number> = {
  name: 'recordings',
  key: z.int32(),
  keyOf: (recording) => recording.number,
};

export function listRecordings(
  db: EntityManager,
  roomId: string,
  page: PageArguments,
): Promise<Connection<Recording>> {
  return loadPage(NEWEST_FIRST, page, {
    load: (limit, before) => loadRecordings(db, { roomId, limit, before }),
    count: async () => (await loadLatestRecording(db, roomId))?.number ?? 0,
  });
}

export const hasConsented = batched(async (db, keys: readonly Consent[]) => {
  const rows = await db.query<{ isGiven: boolean }[]>(
    `SELECT consent.user_id IS NOT NULL AS "isGiven"
     FROM unnest($1::uuid[], $2::uuid[]) WITH ORDINALITY AS asked (room_id, user_id, ordinal)
     LEFT JOIN recording_consents AS consent USING (room_id, user_id)
     ORDER BY asked.ordinal`,
    [keys.map(({ roomId }) => roomId), keys.map(({ userId }) => userId)],
  );
  return rows.map(({ isGiven }) => isGiven);
});
