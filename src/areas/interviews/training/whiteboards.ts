import type { EntityManager } from 'typeorm';
import { batchedByKey } from '../../../database/batching';
import { table } from '../../../database/table';
import type { Room } from '../../rooms';
import type { Context } from '../context';
import { loadSessionOfRoom, type Session } from '../sessions';
import { loadAllShapes, type Figure } from '../whiteboard';
import type { FinalWhiteboardExport, LiveWhiteboardExport } from './models';

export const KeptWhiteboards = table<{ readonly sessionId: string; readonly shapes: Figure[] }>(
  'session_whiteboards',
  { sessionId: { type: 'uuid', primary: true }, shapes: 'jsonb' },
);

const loadKept = batchedByKey(KeptWhiteboards, 'sessionId');

/** A session outlives its room, and takes the drawing with it. */
export async function keepWhiteboard({ db }: Context, room: Room): Promise<void> {
  const session = await loadSessionOfRoom(db, room.id);
  const shapes = session ? await loadAllShapes(db, room.id) : [];
  if (session && shapes.length > 0)
    await db.insert(KeptWhiteboards, { sessionId: session.id, shapes });
}

export async function loadWhiteboardOf(
  db: EntityManager,
  { id: sessionId, roomId, endedAt }: Session,
): Promise<LiveWhiteboardExport | FinalWhiteboardExport> {
  // In this order, a deletion of the room between the two reads loses nothing.
  const inRoom = await loadAllShapes(db, roomId);
  const figures = inRoom.length > 0 ? inRoom : ((await loadKept(db, sessionId))?.shapes ?? []);
  return endedAt ? { sessionId, figures } : { roomId, figures };
}
