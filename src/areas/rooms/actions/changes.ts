import type { Subject } from '../../../audit/trail';
import { announce } from '../../../database/notifications';
import { toUuid } from '../../../database/uuid';
import { UsherError } from '../../../errors/usher-error';
import { topicOf } from '../../context';
import type { Context } from '../context';
import { Participants, Rooms, type Participant, type Room } from '../entities';
import { roomChanged } from '../hooks';

/** For the audit event of an action whose guards name no room. */
export function roomSubject(id: string): Subject {
  return { kind: 'room', id, scope: 'room', scopeId: id };
}

// Every write to a room first locks its row, so each one sees all that came before it.

export async function lockRoom({ db }: Context, roomId: string): Promise<Room> {
  const id = toUuid(roomId);
  const lock = { mode: 'for_no_key_update' } as const;
  const room = id && (await db.findOne(Rooms, { where: { id }, lock }));
  if (!room) throw new UsherError('NOT_FOUND', 'ROOM_NOT_FOUND', 'There is no such room.');
  return room;
}

/** Stores a change to a locked room, wakes its subscribers and has their access checked again. */
export async function changeRoom(
  context: Context,
  before: Room,
  changes: Partial<Room> = {},
): Promise<Room> {
  const { db } = context;
  const { id, version } = before;
  await db.update(Rooms, { id }, { ...changes, version: version + 1 });
  await announce(db, topicOf('room', id));
  const after = await db.findOneByOrFail(Rooms, { id });
  await roomChanged.run(context, { before, after });
  return after;
}

export async function findParticipant(
  { db }: Context,
  room: Room,
  id: string,
): Promise<Participant | null> {
  const userId = toUuid(id);
  return userId === null ? null : db.findOneBy(Participants, { roomId: room.id, userId });
}

/** The participant that an action names, who must be in one of these states. */
export async function requireParticipant(
  context: Context,
  room: Room,
  userId: string,
  states: readonly Participant['state'][] = ['ACTIVE'],
): Promise<Participant> {
  const participant = await findParticipant(context, room, userId);
  if (participant && states.includes(participant.state)) return participant;
  throw new UsherError('NOT_FOUND', 'NOT_A_PARTICIPANT', 'That account is not in this room.');
}

/** Follow it with `changeRoom`, which tells the others. */
export async function changeParticipant(
  { db }: Context,
  { roomId, userId }: Participant,
  changes: Partial<Participant>,
): Promise<void> {
  await db.update(Participants, { roomId, userId }, changes);
}

export async function addParticipant(
  { db }: Context,
  room: Room,
  newcomer: Pick<Participant, 'userId' | 'role'>,
): Promise<void> {
  await db.insert(Participants, {
    ...newcomer,
    roomId: room.id,
    roomMode: room.mode,
    state: 'ACTIVE',
    isMuted: false,
    joinedAt: new Date(),
  });
}
