import type { EntityManager } from 'typeorm';
import { Recordings, type RecordedChange, type Recording, type RecordingEvent } from '../entities';

/** For all of a room's recordings together, so that stopping and starting gains no space. */
export const BYTES_PER_ROOM = 64 * 1024 * 1024;
/** Roughly an event's other columns, and its entry in the index. */
const BYTES_PER_EVENT = 128;

/** The database's clock, so that replicas whose own differ put no event before an earlier one. */
export const NOW = 'clock_timestamp()::timestamptz(3)';

/** Adds to a recording of a locked room. If the changes do not fit, it stores none of them. */
export async function appendChanges(
  db: EntityManager,
  { id, eventCount, bytesLeft }: Pick<Recording, 'id' | 'eventCount' | 'bytesLeft'>,
  changes: readonly RecordedChange[],
  { isInitial, authorId }: Pick<RecordingEvent, 'isInitial' | 'authorId'>,
): Promise<'STORED' | 'FULL'> {
  const json = JSON.stringify(changes);
  const bytes = Buffer.byteLength(json) + changes.length * BYTES_PER_EVENT;
  if (bytes > bytesLeft) return 'FULL';

  await db.query(
    `INSERT INTO recording_events
       (recording_id, position, elapsed_seconds, is_initial, author_id, change)
     SELECT id, event_count + ordinal,
            CASE WHEN $3 THEN 0 ELSE extract(epoch FROM ${NOW} - started_at) END, $3, $4, change
     FROM recordings, jsonb_array_elements($2) WITH ORDINALITY AS given (change, ordinal)
     WHERE id = $1`,
    [id, json, isInitial, authorId],
  );
  await db.update(
    Recordings,
    { id },
    { eventCount: eventCount + changes.length, bytesLeft: bytesLeft - bytes },
  );
  return 'STORED';
}
