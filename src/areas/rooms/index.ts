import { accounts } from '../accounts';
import type { Area } from '../area';
import { seedRooms } from './demo';
import { ChatMessages, Participants, RoomCode, Rooms } from './entities';
import { roomMemberships } from './memberships';
import { resolvers } from './resolvers';

export const rooms: Area = {
  name: 'rooms',
  needs: [accounts],
  features: [{ name: 'rooms', resolvers, entities: [Rooms, Participants, RoomCode, ChatMessages] }],
  memberships: { room: roomMemberships },
  seed: seedRooms,
};

export { changeRoom, lockRoom } from './actions/changes';
export { Participants, type Participant, type Room } from './entities';
export { codeEdited, messageSent, participantJoining, roomChanged, roomDeleting } from './hooks';
export { loadCode, loadRoom } from './loaders';
