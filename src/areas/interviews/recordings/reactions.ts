import type { Reaction } from '../../context';
import {
  codeEdited,
  messageSent,
  participantJoining,
  roomChanged,
  roomDeleting,
} from '../../rooms';
import { whiteboardChanged } from '../whiteboard';
import { captureChange, captureCode } from './actions/capturing';
import { takeJoinersConsent } from './actions/consent';
import { stopIfRunning } from './actions/stopping';
import type { Context } from '../context';

export const reactions: readonly Reaction[] = [
  participantJoining.on(({ db }, { room, userId, input }) =>
    takeJoinersConsent(db, { roomId: room.id, userId }, input.consentToRecording === true),
  ),
  codeEdited.on(captureCode),
  whiteboardChanged.on((context: Context, { shapeId, shape, ...origin }) =>
    captureChange(context, origin, { type: 'RecordedShapeChange', shapeId, shape }),
  ),
  messageSent.on((context: Context, message) =>
    captureChange(context, message, { type: 'RecordedMessage', messageId: message.id }),
  ),
  roomChanged.on(async (context: Context, { after }) => {
    if (after.status === 'FINISHED') await stopIfRunning(context, after, 'ROOM_ENDED');
  }),
  // The recording goes with its room, but the session stays, and learns that it stopped.
  roomDeleting.on(async (context: Context, room) => {
    await stopIfRunning(context, room, 'ROOM_ENDED');
  }),
];
