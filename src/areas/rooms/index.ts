import { accounts } from '../accounts';
import type { Area } from '../area';
import { seedRooms } from './demo';
import { ChatMessages, Participants, RoomCode, Rooms } from './entities';
import { roomMemberships } from './memberships';
import { resolvers } from './resolvers';

export const rooms: Area = {
  name: 'rooms',
  needs: [accounts],
  entities: [Rooms, Participants, RoomCode, ChatMessages],
  resolvers,
  memberships: { room: roomMemberships },
  seed: seedRooms,
};

