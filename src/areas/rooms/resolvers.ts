import { loadUser } from '../accounts';
import { callerId } from '../context';
import type { Resolvers } from './generated-resolvers';
import type { RoomRole } from './generated';
import { sendChatMessage } from './actions/chat';
import { editCode } from './actions/code';
import { joinRoom, leaveRoom, previewRoom } from './actions/joining';
import { assignParticipantRole, kickParticipant, setMuted } from './actions/participants';
import { changeRoomPhase, runTimer, setEditorLock } from './actions/phases';
import {
  createRoom,
  deleteRoom,
  rotateInviteCode,
  transferRoomOwnership,
  updateRoomSettings,
} from './actions/rooms';
import type { ChatMessage, Code, Room } from './entities';
import { followChat, followCode, followRoom } from './feeds';
import { chat, listParticipants, listRoomsOf, loadCode, loadRoom } from './loaders';
import { findFreeSeats } from './seats';
import { readTimer } from './timer';

const withRoom = async (room: Promise<Room>): Promise<{ room: Room }> => ({ room: await room });

export const resolvers: Resolvers = {
  Query: {
    room: (_, { id }, { db }) => loadRoom(db, id),
    rooms: (_, page, context) => listRoomsOf(context.db, callerId(context), page),
    roomPreview: (_, args, context) => previewRoom(context, args),
  },
  Mutation: {
    createRoom: (_, { input }, context) => withRoom(createRoom(context, input)),
    joinRoom: (_, { input }, context) => withRoom(joinRoom(context, input)),
    leaveRoom: async (_, { input }, context) => ({
      roomId: await leaveRoom(context, input.roomId),
    }),
    deleteRoom: async (_, { input }, context) => ({
      roomId: await deleteRoom(context, input.roomId),
    }),
    updateRoomSettings: (_, { input }, context) => withRoom(updateRoomSettings(context, input)),
    rotateInviteCode: (_, { input }, context) => withRoom(rotateInviteCode(context, input.roomId)),
    transferRoomOwnership: (_, { input }, context) =>
      withRoom(transferRoomOwnership(context, input)),
    kickParticipant: (_, { input }, context) => withRoom(kickParticipant(context, input)),
    assignParticipantRole: (_, { input }, context) =>
      withRoom(assignParticipantRole(context, input)),
    muteParticipant: (_, { input }, context) => withRoom(setMuted(context, input, true)),
    unmuteParticipant: (_, { input }, context) => withRoom(setMuted(context, input, false)),
    changeRoomPhase: (_, { input }, context) => withRoom(changeRoomPhase(context, input)),
    lockEditor: (_, { input }, context) => withRoom(setEditorLock(context, input.roomId, true)),
    unlockEditor: (_, { input }, context) => withRoom(setEditorLock(context, input.roomId, false)),
    pauseTimer: (_, { input }, context) => withRoom(runTimer(context, input.roomId, false)),
    resumeTimer: (_, { input }, context) => withRoom(runTimer(context, input.roomId, true)),
    editCode: async (_, { input }, context) => ({ code: await editCode(context, input) }),
    sendChatMessage: async (_, { input }, context) => ({
      message: await sendChatMessage(context, input),
    }),
  },
  Subscription: {
    roomChanged: {
      subscribe: (_, { roomId }, context) => followRoom(context, roomId),
      resolve: (room: Room) => room,
    },
    codeChanged: {
      subscribe: (_, { roomId }, context) => followCode(context, roomId),
      resolve: (code: Code) => code,
    },
    chatMessageSent: {
      subscribe: (_, { roomId }, context) => followChat(context, roomId),
      resolve: (message: ChatMessage) => message,
    },
  },
  Room: {
    host: ({ hostId }, _, { db }) => loadUser(db, hostId),
    async myRole({ id }, _, context, info) {
      const [role] = await context.services.authorizer.roles(context, { scope: 'room', id, info });
      return (role as RoomRole | undefined) ?? null; // The policy's room roles are the enum's values.
    },
    myCapabilities: ({ id }, _, context, info) =>
      context.services.authorizer.capabilities(context, { scope: 'room', id, info }),
    participants: (room, page, { db }) => listParticipants(db, room, page),
    timer: (room) => readTimer(room),
    code: ({ id }, _, { db }) => loadCode(db, id),
    messages: ({ id }, page, { db }) => chat.page(db, id, page),
  },
  RoomPreview: {
    host: ({ hostId }, _, { db }) => loadUser(db, hostId),
    freeSeats: (room, _, { db }) => findFreeSeats(db, room),
  },
  ChatMessage: {
    author: ({ authorId }, _, { db }) => (authorId ? loadUser(db, authorId) : null),
  },
};
