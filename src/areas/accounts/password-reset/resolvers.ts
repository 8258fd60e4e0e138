import type { Resolvers } from '../generated-resolvers';
import { requestPasswordReset, resetPassword } from './actions';

export const resolvers: Resolvers = {
  Mutation: {
    requestPasswordReset: async (_, { input }, context) => ({
      success: await requestPasswordReset(context, input),
    }),
    resetPassword: async (_, { input }, context) => ({
      success: await resetPassword(context, input),
    }),
  },
};
