import { loadUser } from '../../accounts';
import type { Resolvers } from '../generated-resolvers';
import { forceCloseRoom, joinAnyRoom } from './actions';
import { countRooms, listAllRooms } from './loaders';

export const resolvers: Resolvers = {
  Query: {
    allRooms: (_, { filter, ...page }, { db }) => listAllRooms(db, filter ?? {}, page),
  },
  Mutation: {
    joinAnyRoom: async (_, { input }, context) => ({ room: await joinAnyRoom(context, input) }),
    forceCloseRoom: async (_, { input }, context) => ({
      room: await forceCloseRoom(context, input.roomId),
    }),
  },
  PlatformOverview: {
    rooms: ({ since }, _, { db }) => countRooms(db, since),
  },
  RoomSummary: {
    host: ({ hostId }, _, { db }) => loadUser(db, hostId),
  },
};
