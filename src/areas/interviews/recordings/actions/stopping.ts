import { UsherError } from '../../../../errors/usher-error';
import { callerId } from '../../../context';
import type { Context } from '../../context';
import type { RecordingStopReason } from '../../generated';
import { changeRoom, lockRoom, type Room } from '../../../rooms';
import { happened } from '../../happenings';
import { RecordedCode, Recordings, type Recording } from '../entities';
import { loadRunningRecording } from '../loaders';
import { NOW } from './events';

export async function stopRecording(context: Context, roomId: string): Promise<Recording> {
  const room = await lockRoom(context, roomId);
  const recording = await stopIfRunning(context, room, 'STOPPED_BY_HOST');
  if (!recording) {
    throw new UsherError('CONFLICT', 'NOT_RECORDING', 'This room is not being recorded.');
  }
  await changeRoom(context, room);
  return recording;
}

/** For a locked room. It leaves telling the participants to its caller. */
export async function stopIfRunning(
  context: Context,
  room: Room,
  stopReason: RecordingStopReason,
): Promise<Recording | null> {
  const { db } = context;
  const running = await loadRunningRecording(db, room.id);
  if (!running) return null;

  const { id } = running;
  await db.update(Recordings, { id }, { stopReason, stoppedAt: () => NOW });
  await db.delete(RecordedCode, { recordingId: id });
  const isChosen = stopReason === 'STOPPED_BY_HOST' || stopReason === 'CONSENT_WITHDRAWN';
  const userId = isChosen ? callerId(context) : null;
  await happened.run(context, { kind: 'RECORDING_STOPPED', roomId: room.id, userId });
  return db.findOneByOrFail(Recordings, { id });
}
