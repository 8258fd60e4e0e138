import { columnsOf } from '../../../database/table';
import type { Closure } from '../../accounts';
import { write } from '../../context';
import type { Context } from '../context';
import { Rooms, type Participant, type Room } from '../entities';
import { loadActiveParticipants, ROOMS_OF_USER } from '../loaders';
import { SEATS } from '../seats';
import { changeParticipant, changeRoom, roomSubject } from './changes';
import { entering } from './phases';

/** A closed account strands no room. A finished one is history, and stays as it is. */
export async function vacateRooms(context: Context, { user, cause }: Closure): Promise<void> {
  // Its account is locked, so it joins nothing meanwhile, and only a room that it is in can pass to it.
  const rooms = await context.db.query<Room[]>(
    `SELECT ${columnsOf(Rooms)} FROM rooms
     WHERE status <> 'FINISHED' AND id = ANY (ARRAY(SELECT id FROM ${ROOMS_OF_USER}))
     ORDER BY id FOR NO KEY UPDATE`,
    [user.id],
  );
  for (const room of rooms) await vacateRoom(context, room, user.id, cause);
}

async function vacateRoom(
  context: Context,
  room: Room,
  userId: string,
  cause: string,
): Promise<void> {
  const participants = await loadActiveParticipants(context.db, room.id);
  const leaver = participants.find((participant) => participant.userId === userId);
  const others = participants.filter((participant) => participant !== leaver);
  const changes = room.hostId === userId ? succession(room, others) : {};

  const { hostId, status } = changes;
  const trail = context.trail.branch('vacateRoom', { userId, cause, hostId, status });
  trail.about(roomSubject(room.id));
  await write({ ...context, trail }, async (recorded) => {
    if (leaver) await changeParticipant(recorded, leaver, { state: 'LEFT' });
    await changeRoom(recorded, room, changes);
  });
}

/** The room passes to the holder of its first seat, else to whoever came first, else it ends. */
function succession(room: Room, participants: readonly Participant[]): Partial<Room> {
  const seated = SEATS[room.mode].flatMap((seat) =>
    participants.filter(({ role }) => role === seat),
  );
  const [heir] = [...seated, ...participants];
  return heir ? { hostId: heir.userId } : entering(room, 'FINISHED');
}
