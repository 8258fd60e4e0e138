import type { Resolvers } from '../generated-resolvers';
import { createTicket } from './tickets';

export const resolvers: Resolvers = {
  Mutation: {
    createCollabTicket: (_, { input }, context) => createTicket(context, input.roomId),
  },
};
