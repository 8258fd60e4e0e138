import { UsherError } from '../../errors/usher-error';
import type { Context, Services } from './context';
import { actAsOperator } from '../operator';
import { lockRoom, roomSubject, type Room } from '../rooms';

interface Step {
  readonly roomId: string;
  readonly operation: string;
  readonly details: Readonly<Record<string, string>>;
}

/** A job's write, with its room locked as a mutation's is. For a deleted room it does nothing. */
export async function actInRoom(
  services: Services,
  { roomId, operation, details }: Step,
  action: (context: Context, room: Room) => Promise<void>,
): Promise<void> {
  const deed = { operation, details: { source: 'queue', ...details } };
  try {
    await actAsOperator(services, deed, async (context) => {
      context.trail.about(roomSubject(roomId));
      await action(context, await lockRoom(context, roomId));
    });
  } catch (error) {
    if (!(error instanceof UsherError && error.reason === 'ROOM_NOT_FOUND')) throw error;
  }
}
