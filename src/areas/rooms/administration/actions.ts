import type { Context } from '../context';
import type { JoinAnyRoomInput } from '../generated';
import { changeRoom, lockRoom, roomSubject } from '../actions/changes';
import { admit } from '../actions/joining';
import { entering } from '../actions/phases';
import type { Room } from '../entities';

export async function joinAnyRoom(context: Context, input: JoinAnyRoomInput): Promise<Room> {
  context.trail.about(roomSubject(input.roomId));
  return admit(context, await lockRoom(context, input.roomId), { ...input, role: 'OBSERVER' });
}

export async function forceCloseRoom(context: Context, roomId: string): Promise<Room> {
  context.trail.about(roomSubject(roomId));
  const room = await lockRoom(context, roomId);
  return room.status === 'FINISHED' ? room : changeRoom(context, room, entering(room, 'FINISHED'));
}
