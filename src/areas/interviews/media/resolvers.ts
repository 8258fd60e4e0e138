import type { Resolvers } from '../generated-resolvers';
import { createMediaToken } from './actions';

export const resolvers: Resolvers = {
  Mutation: {
    createMediaToken: (_, { input }, context, info) => createMediaToken(context, input, info),
  },
};
