import { accountClosed, accounts } from '../accounts';
import type { Area } from '../area';
import { vacateRooms } from './actions/succession';
import { administration } from './administration';
import { collab } from './collab';
import { DEMO_PARTICIPANTS, seedRooms } from './demo';
import { ChatMessages, Participants, RoomCode, Rooms } from './entities';
import { roomMemberships } from './memberships';
import { resolvers } from './resolvers';
import type { Context } from './context';

export const rooms: Area<Context> = {
  name: 'rooms',
  needs: [accounts],
  features: [
    {
      name: 'rooms',
      resolvers,
      entities: [Rooms, Participants, RoomCode, ChatMessages],
      reactions: [accountClosed.on(vacateRooms)],
    },
    administration,
    collab,
  ],
  memberships: { room: roomMemberships },
  demoAccounts: DEMO_PARTICIPANTS,
  seed: seedRooms,
};

export {
  addParticipant,
  changeRoom,
  findParticipant,
  lockRoom,
  roomSubject,
} from './actions/changes';
export { storeChatMessage } from './actions/chat';
export { editCode } from './actions/code';
export { joinRoom } from './actions/joining';
export { changeRoomPhase } from './actions/phases';
export { createRoom, deleteRoom, openRoom } from './actions/rooms';
export { vacateRooms } from './actions/succession';
export { findDemoRoom } from './demo';
export { Participants, type ChatMessage, type Code, type Participant, type Room } from './entities';
export { codeEdited, messageSent, participantJoining, roomChanged, roomDeleting } from './hooks';
export { loadActiveParticipants, loadActiveRoom, loadCode, loadMessage, loadRoom } from './loaders';
export { assertMayHostAnother, countHostedRooms } from './quota';
export { spliceBetween, type Splice } from './splice';
export { elapsedSeconds } from './timer';
export type { Context, Services, Settings } from './context';
export { ROOM_SETTINGS } from './settings';
