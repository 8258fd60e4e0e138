import type { EntityManager } from 'typeorm';
import { batched } from '../../../database/batching';
import { numberedList } from '../../../database/numbered-list';
import { UsherError } from '../../../errors/usher-error';
import { loadMessage, type ChatMessage } from '../../rooms';
import { RecordingEvents, type RecordedChange, type RecordingEvent } from './entities';

export const { page: listEvents } = numberedList(RecordingEvents, 'recordingId', 'position');

export const loadChange = batched(async (db, events: readonly RecordingEvent[]) => {
  const rows = await db.query<{ change: RecordedChange }[]>(
    `SELECT change
     FROM unnest($1::uuid[], $2::integer[]) WITH ORDINALITY AS asked (recording_id, position, ordinal)
     LEFT JOIN recording_events USING (recording_id, position) ORDER BY asked.ordinal`,
    [events.map(({ recordingId }) => recordingId), events.map(({ position }) => position)],
  );
  return rows.map(({ change }) => change);
});

/** A message lasts as long as its room, which may be deleted in mid-query. */
export async function loadRecordedMessage(db: EntityManager, id: string): Promise<ChatMessage> {
  const message = await loadMessage(db, id);
  if (message) return message;
  throw new UsherError('NOT_FOUND', 'ROOM_NOT_FOUND', 'This room has just been deleted.');
}

export async function loadMessageIds(db: EntityManager, roomId: string): Promise<string[]> {
  const rows = await db.query<{ id: string }[]>(
    'SELECT id FROM chat_messages WHERE room_id = $1 ORDER BY position',
    [roomId],
  );
  return rows.map(({ id }) => id);
}
