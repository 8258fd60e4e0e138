import { UsherError } from '../../../errors/usher-error';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { JoinRoomInput, RoomRole } from '../generated';
import type { Participant, Room } from '../entities';
import { participantJoining, type JoinInput } from '../hooks';
import { findRoomByCode } from '../invite-codes';
import { assertRoomHas, findFreeSeats, roleTaken } from '../seats';
import {
  addParticipant,
  changeParticipant,
  changeRoom,
  findParticipant,
  lockRoom,
  roomSubject,
} from './changes';

export async function joinRoom(context: Context, input: JoinRoomInput): Promise<Room> {
  return admit(context, await previewRoom(context, input), input);
}

export async function previewRoom(context: Context, code: { inviteCode: string }): Promise<Room> {
  const room = await findRoomByCode(context, code);
  context.trail.about(roomSubject(room.id));
  assertNotKicked(await findParticipant(context, room, callerId(context)));
  return room;
}

function assertNotKicked(participant: Participant | null): void {
  if (participant?.state === 'KICKED') {
    throw new UsherError('FORBIDDEN', 'KICKED', 'The host has removed you from this room.');
  }
}

/** Lets the caller into a locked room. */
export async function admit(context: Context, room: Room, input: JoinInput): Promise<Room> {
  const wanted = input.role ?? undefined;
  const userId = callerId(context);
  const before = await findParticipant(context, room, userId);
  assertNotKicked(before);
  if (room.status === 'FINISHED') {
    throw new UsherError('FORBIDDEN', 'ROOM_FINISHED', 'This room has finished.');
  }
  if (before?.state === 'ACTIVE') return room;

  if (wanted) assertRoomHas(room, wanted);
  const role = chooseRole(room, await findFreeSeats(context.db, room), before, wanted);
  if (room.participantCount >= (room.maxParticipants ?? Infinity)) {
    throw new UsherError('CONFLICT', 'ROOM_FULL', 'This room is full.');
  }
  await participantJoining.run(context, { room, userId, input });
  if (before) await changeParticipant(context, before, { role, state: 'ACTIVE' });
  else await addParticipant(context, room, { userId, role });
  return changeRoom(context, room);
}

function chooseRole(
  room: Room,
  freeSeats: readonly RoomRole[],
  before: Participant | null,
  wanted: RoomRole | undefined,
): RoomRole {
  if (wanted === 'OBSERVER') return wanted;
  if (room.status !== 'WAITING') {
    return freeSeats.find((seat) => seat === before?.role) ?? 'OBSERVER';
  }
  if (wanted && !freeSeats.includes(wanted)) throw roleTaken(wanted);
  return wanted ?? freeSeats[0] ?? 'OBSERVER';
}

export async function leaveRoom(context: Context, roomId: string): Promise<string> {
  const room = await lockRoom(context, roomId);
  const participant = await findParticipant(context, room, callerId(context));
  if (participant?.state === 'ACTIVE') {
    await changeParticipant(context, participant, { state: 'LEFT' });
    await changeRoom(context, room);
  }
  return room.id;
}
