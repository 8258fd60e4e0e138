import { callerId } from '../context';
import type { Resolvers } from './generated-resolvers';
import { platformCapabilities } from './access-tokens';
import { updateProfile } from './actions/accounts';
import { deleteAccount } from './actions/deletion';
import { changePassword, login, register } from './actions/sign-in';
import { logout, refreshAccessToken } from './actions/tokens';
import { loadUser } from './loaders';

export const resolvers: Resolvers = {
  Query: {
    viewer: (_, __, context) => loadUser(context.db, callerId(context)),
    user: (_, { id }, { db }) => loadUser(db, id),
    demoAccounts: (_, __, { services }) => services.demoAccounts,
  },
  Mutation: {
    register: (_, { input }, context) => register(context, input),
    login: (_, { input }, context) => login(context, input),
    refreshAccessToken: (_, { input }, context) => refreshAccessToken(context, input),
    logout: async (_, { input }, context) => ({ success: await logout(context, input) }),
    changePassword: (_, { input }, context) => changePassword(context, input),
    updateProfile: async (_, { input }, context) => ({
      viewer: await updateProfile(context, input),
    }),
    deleteAccount: async (_, { input }, context) => ({
      userId: await deleteAccount(context, input),
    }),
  },
  User: {
    isDeleted: ({ status }) => status === 'DELETED',
  },
  Viewer: {
    capabilities: (_, __, context, info) =>
      context.services.authorizer.capabilities(context, { info }),
  },
  SignedInUser: {
    capabilities: (user, _, { services }) => platformCapabilities(services, user),
  },
};
