import { In, type EntityManager } from 'typeorm';
import { UsherError } from '../../errors/usher-error';
import type { RoomMode, RoomRole } from './generated';
import { badInput } from '../input';
import { Participants, type Participant, type Room } from './entities';

/** In the order in which they fill. Everyone without a seat observes. */
export const SEATS: Readonly<Record<RoomMode, readonly [RoomRole, ...RoomRole[]]>> = {
  PEER: ['INTERVIEWER', 'CANDIDATE'],
  AI: ['CANDIDATE'],
};

export function findSeatHolders(db: EntityManager, room: Room): Promise<Participant[]> {
  return db.findBy(Participants, { roomId: room.id, state: 'ACTIVE', role: In(SEATS[room.mode]) });
}

export async function findFreeSeats(db: EntityManager, room: Room): Promise<RoomRole[]> {
  const holders = await findSeatHolders(db, room);
  return SEATS[room.mode].filter((seat) => holders.every(({ role }) => role !== seat));
}

export function assertRoomHas(room: Room, role: RoomRole): void {
  if (role === 'OBSERVER' || SEATS[room.mode].includes(role)) return;
  throw badInput(
    'role',
    `cannot be ${role}: this ${room.mode} room has no such seat`,
    'NO_SUCH_SEAT',
  );
}

export function roleTaken(role: RoomRole): UsherError {
  return new UsherError('CONFLICT', 'ROLE_TAKEN', `The ${role} seat is taken.`);
}
