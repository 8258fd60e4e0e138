import { UsherError } from '../../../errors/usher-error';
import type { Context } from '../context';
import type {
  AssignParticipantRoleInput,
  KickParticipantInput,
  MuteParticipantInput,
} from '../generated';
import type { Room } from '../entities';
import { assertRoomHas, findSeatHolders, roleTaken } from '../seats';
import { changeParticipant, changeRoom, lockRoom, requireParticipant } from './changes';

export async function kickParticipant(
  context: Context,
  { roomId, userId }: KickParticipantInput,
): Promise<Room> {
  const room = await lockRoom(context, roomId);
  const target = await requireParticipant(context, room, userId, ['ACTIVE', 'LEFT', 'KICKED']);
  if (target.userId === room.hostId) {
    const message = 'The host cannot be kicked. Transfer the room, or leave it.';
    throw new UsherError('FORBIDDEN', 'HOST_CANNOT_BE_KICKED', message);
  }
  await changeParticipant(context, target, { state: 'KICKED' });
  return changeRoom(context, room);
}

export async function assignParticipantRole(
  context: Context,
  { roomId, userId, role, swap }: AssignParticipantRoleInput,
): Promise<Room> {
  const room = await lockRoom(context, roomId);
  assertRoomHas(room, role);
  const target = await requireParticipant(context, room, userId);
  if (target.role === role) return room;

  const holder = (await findSeatHolders(context.db, room)).find((other) => other.role === role);
  if (holder) {
    if (!swap) throw roleTaken(role);
    // A seat has one holder after every statement, so one of the two stands up first.
    await changeParticipant(context, target, { role: 'OBSERVER' });
    await changeParticipant(context, holder, { role: target.role });
  }
  await changeParticipant(context, target, { role });
  return changeRoom(context, room);
}

export async function setMuted(
  context: Context,
  { roomId, userId }: MuteParticipantInput,
  isMuted: boolean,
): Promise<Room> {
  const room = await lockRoom(context, roomId);
  const target = await requireParticipant(context, room, userId, ['ACTIVE', 'LEFT']);
  await changeParticipant(context, target, { isMuted });
  return changeRoom(context, room);
}
