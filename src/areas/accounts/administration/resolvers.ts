import type { Resolvers } from '../generated-resolvers';
import { banUser, changeUserRole, unbanUser } from './actions';
import { countAccounts, listUsers } from './loaders';
import { loadPlatformSettings, updatePlatformSettings } from './platform-settings';

const DAY_MS = 24 * 60 * 60 * 1000;

export const resolvers: Resolvers = {
  Query: {
    users: (_, { filter, ...page }, { db }) => listUsers(db, filter ?? {}, page),
    platformOverview: (_, { since }) => ({ since: since ?? new Date(Date.now() - DAY_MS) }),
    platformSettings: (_, __, context) => loadPlatformSettings(context),
  },
  Mutation: {
    changeUserRole: async (_, { input }, context) => ({
      user: await changeUserRole(context, input),
    }),
    banUser: async (_, { input }, context) => ({ user: await banUser(context, input) }),
    unbanUser: async (_, { input }, context) => ({ user: await unbanUser(context, input.userId) }),
    updatePlatformSettings: async (_, { input }, context) => ({
      settings: await updatePlatformSettings(context, input),
    }),
  },
  PlatformOverview: {
    accounts: ({ since }, _, { db }) => countAccounts(db, since),
  },
};
