import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { batched, byOrdinal } from '../../../database/batching';
import {
  loadPage,
  type Connection,
  type Order,
  type PageArguments,
} from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import type { ChatMessage } from '../../rooms';
import {
  RecordingEvents,
  type RecordedChange,
  type Recording,
  type RecordingEvent,
} from './entities';

interface EventsKey {
  readonly recordingId: string;
  readonly limit: number;
  readonly after: number | null;
}

const loadEvents = batched(async (db, keys: readonly EventsKey[]) => {
  const rows = await db.query<(RecordingEvent & { ordinal: string })[]>(
    `SELECT asked.ordinal, page.*
     FROM unnest($1::uuid[], $2::integer[], $3::integer[])
       WITH ORDINALITY AS asked (recording_id, size, after, ordinal),
     LATERAL (
       SELECT ${columnsOf(RecordingEvents)} FROM recording_events
       WHERE recording_id = asked.recording_id AND position > asked.after
       ORDER BY position LIMIT asked.size
     ) AS page
     ORDER BY page.position`,
    [
      keys.map(({ recordingId }) => recordingId),
      keys.map(({ limit }) => limit),
      keys.map(({ after }) => after ?? 0),
    ],
  );
  return byOrdinal<RecordingEvent>(keys, rows);
});

const BY_POSITION: Order<RecordingEvent, number> = {
  name: 'recording events',
  key: z.int32(),
  keyOf: (event) => event.position,
};

export function listEvents(
  db: EntityManager,
  recording: Recording,
  page: PageArguments,
): Promise<Connection<RecordingEvent>> {
  return loadPage(BY_POSITION, page, {
    load: (limit, after) => loadEvents(db, { recordingId: recording.id, limit, after }),
    count: () => recording.eventCount,
  });
}

export const loadChange = batched(async (db, events: readonly RecordingEvent[]) => {
  const rows = await db.query<{ change: RecordedChange }[]>(
    `SELECT change
     FROM unnest($1::uuid[], $2::integer[]) WITH ORDINALITY AS asked (recording_id, position, ordinal)
     LEFT JOIN recording_events USING (recording_id, position) ORDER BY asked.ordinal`,
    [events.map(({ recordingId }) => recordingId), events.map(({ position }) => position)],
  );
  return rows.map(({ change }) => change);
});

type Message = Pick<ChatMessage, 'authorId' | 'text' | 'sentAt'>;

export const loadMessage = batched((db, ids: readonly string[]) =>
  db.query<Message[]>(
    `SELECT author_id AS "authorId", text, sent_at AS "sentAt"
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal)
     LEFT JOIN chat_messages USING (id) ORDER BY asked.ordinal`,
    [ids],
  ),
);

export async function loadMessageIds(db: EntityManager, roomId: string): Promise<string[]> {
  const rows = await db.query<{ id: string }[]>(
    'SELECT id FROM chat_messages WHERE room_id = $1 ORDER BY position',
    [roomId],
  );
  return rows.map(({ id }) => id);
}
