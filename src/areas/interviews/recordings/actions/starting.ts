import { randomUUID } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { UsherError } from '../../../../errors/usher-error';
import { callerId } from '../../../context';
import type { Context } from '../../context';
import { changeRoom, loadCode, lockRoom } from '../../../rooms';
import { happened } from '../../happenings';
import { loadAllShapes } from '../../whiteboard';
import { RecordedCode, Recordings, type RecordedChange, type Recording } from '../entities';
import { loadMessageIds } from '../event-loaders';
import { loadLatestRecording } from '../loaders';
import { assertAllHaveConsented } from './consent';
import { appendChanges, BYTES_PER_ROOM, NOW } from './events';

export async function startRecording(context: Context, id: string): Promise<Recording> {
  const { db } = context;
  const room = await lockRoom(context, id);
  const roomId = room.id;
  const latest = await loadLatestRecording(db, roomId);
  if (latest?.stoppedAt === null) {
    throw new UsherError('CONFLICT', 'ALREADY_RECORDING', 'This room is being recorded already.');
  }
  await assertAllHaveConsented(db, roomId);

  const userId = callerId(context);
  const recording = {
    id: randomUUID(),
    roomId,
    number: (latest?.number ?? 0) + 1,
    startedById: userId,
    eventCount: 0,
    bytesLeft: latest?.bytesLeft ?? BYTES_PER_ROOM,
  };
  await db.insert(Recordings, { ...recording, startedAt: () => NOW });

  const code = (await loadCode(db, roomId))?.text ?? '';
  await db.insert(RecordedCode, { recordingId: recording.id, text: code });
  const state = await presentState(db, roomId, code);
  if ((await appendChanges(db, recording, state, { isInitial: true, authorId: null })) === 'FULL') {
    const message = `This room's recordings have used up their ${BYTES_PER_ROOM / 2 ** 20} MB.`;
    throw new UsherError('CONFLICT', 'STORAGE_FULL', message);
  }

  await happened.run(context, { kind: 'RECORDING_STARTED', roomId, userId });
  await changeRoom(context, room);
  return db.findOneByOrFail(Recordings, { id: recording.id });
}

/** The changes that lead from an empty room to this one. */
async function presentState(
  db: EntityManager,
  roomId: string,
  code: string,
): Promise<RecordedChange[]> {
  const shapes = await loadAllShapes(db, roomId);
  const messageIds = await loadMessageIds(db, roomId);
  return [
    { type: 'RecordedCodeEdit', offset: 0, deleteCount: 0, insert: code },
    ...shapes.map((shape) => ({ type: 'RecordedShapeChange' as const, shapeId: shape.id, shape })),
    ...messageIds.map((messageId) => ({ type: 'RecordedMessage' as const, messageId })),
  ];
}
