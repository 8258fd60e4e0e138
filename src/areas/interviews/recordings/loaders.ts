import type { EntityManager } from 'typeorm';
import { batched, batchedByKey } from '../../../database/batching';
import { numberedList } from '../../../database/numbered-list';
import type { Connection, PageArguments } from '../../../database/paging';
import { toUuid } from '../../../database/uuid';
import type { QueryRecordingArgs } from '../generated';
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

const recordings = numberedList(Recordings, 'roomId', 'number');

export async function loadLatestRecording(
  db: EntityManager,
  roomId: string,
): Promise<Recording | null> {
  const [latest] = await recordings.descending(db, { parentId: roomId, limit: 1, after: null });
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

export function listRecordings(
  db: EntityManager,
  roomId: string,
  page: PageArguments,
): Promise<Connection<Recording>> {
  return recordings.page(db, roomId, { ...page, newestFirst: true });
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
