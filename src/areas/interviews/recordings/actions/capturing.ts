import { callerId } from '../../../context';
import type { Context } from '../../context';
import { changeRoom, lockRoom, spliceBetween, type Code } from '../../../rooms';
import { RecordedCode, type RecordedChange, type Recording } from '../entities';
import { loadRunningRecording } from '../loaders';
import { appendChanges } from './events';
import { stopIfRunning } from './stopping';

// These run in the transaction of the change itself, so a recording has just what committed.

export async function captureChange(
  context: Context,
  { roomId, authorId }: { readonly roomId: string; readonly authorId: string | null },
  change: RecordedChange,
): Promise<void> {
  const recording = await loadRunningRecording(context.db, roomId);
  if (recording) await appendOrStop(context, recording, authorId, change);
}

export async function captureCode(context: Context, { roomId, text }: Code): Promise<void> {
  const { db, credential } = context;
  const recording = await loadRunningRecording(db, roomId);
  if (!recording) return;

  const before = await db.findOneByOrFail(RecordedCode, { recordingId: recording.id });
  if (before.text === text) return;
  await db.update(RecordedCode, { recordingId: recording.id }, { text });
  await appendOrStop(context, recording, credential && callerId(context), {
    type: 'RecordedCodeEdit',
    ...spliceBetween(before.text, text),
  });
}

/** The interview matters more than its recording, so a change that does not fit still goes ahead. */
async function appendOrStop(
  context: Context,
  recording: Recording,
  authorId: string | null,
  change: RecordedChange,
): Promise<void> {
  const origin = { isInitial: false, authorId };
  if ((await appendChanges(context.db, recording, [change], origin)) === 'STORED') return;
  const room = await lockRoom(context, recording.roomId);
  await stopIfRunning(context, room, 'STORAGE_FULL');
  await changeRoom(context, room);
}
