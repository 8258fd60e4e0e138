import { UsherError } from '../../../errors/usher-error';
import { oneOf } from '../../../errors/wording';
import type { Context } from '../context';
import type { ChangeRoomPhaseInput, RoomStatus } from '../generated';
import type { Room } from '../entities';
import { findFreeSeats } from '../seats';
import { setTimer } from '../timer';
import { changeRoom, lockRoom } from './changes';

const NEXT_PHASES: Readonly<Record<RoomStatus, readonly RoomStatus[]>> = {
  WAITING: ['WARMUP', 'FINISHED'],
  WARMUP: ['CODING', 'FINISHED'],
  CODING: ['WRAPUP', 'FINISHED'],
  WRAPUP: ['FINISHED'],
  FINISHED: [],
};

export async function changeRoomPhase(
  context: Context,
  { roomId, phase }: ChangeRoomPhaseInput,
): Promise<Room> {
  const room = await lockRoom(context, roomId);
  const next = NEXT_PHASES[room.status];
  if (!next.includes(phase)) {
    const message = `From ${room.status}, a room moves to ${oneOf(next) || 'no other phase'}.`;
    throw new UsherError('CONFLICT', 'INVALID_PHASE_CHANGE', message);
  }
  const freeSeats = phase === 'WARMUP' ? await findFreeSeats(context.db, room) : [];
  if (freeSeats.length > 0) {
    const message = `WARMUP needs every seat filled, but nobody is ${oneOf(freeSeats)}.`;
    throw new UsherError('CONFLICT', 'SEATS_NOT_FILLED', message);
  }
  return changeRoom(context, room, entering(room, phase));
}

/** What changes in a room as it enters a phase. */
export function entering(room: Room, phase: RoomStatus): Partial<Room> {
  return { status: phase, ...setTimer(room, phase === 'CODING') };
}

export async function setEditorLock(
  context: Context,
  roomId: string,
  isEditorLocked: boolean,
): Promise<Room> {
  return changeRoom(context, await lockRoom(context, roomId), { isEditorLocked });
}

export async function runTimer(
  context: Context,
  roomId: string,
  isRunning: boolean,
): Promise<Room> {
  const room = await lockRoom(context, roomId);
  if (room.status !== 'CODING') {
    const message = `The timer runs only during CODING, and this room is in ${room.status}.`;
    throw new UsherError('CONFLICT', 'NOT_CODING', message);
  }
  return changeRoom(context, room, setTimer(room, isRunning));
}
