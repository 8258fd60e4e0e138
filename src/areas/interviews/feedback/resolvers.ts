import { loadUser } from '../../accounts';
import { callerId } from '../../context';
import type { Resolvers } from '../generated-resolvers';
import { loadSession } from '../sessions';
import { giveFeedback } from './actions';
import { loadExchangedFeedback, loadFeedbackBy } from './loaders';

export const resolvers: Resolvers = {
  Mutation: {
    giveFeedback: async (_, { input }, context) => ({
      feedback: await giveFeedback(context, input),
      session: await loadSession(context.db, input.sessionId),
    }),
  },
  Session: {
    myFeedback: ({ id }, _, context) => loadFeedbackBy(context.db, id, callerId(context)),
    feedback: ({ id }, _, { db }) => loadExchangedFeedback(db, id),
  },
  Feedback: {
    author: ({ authorId }, _, { db }) => loadUser(db, authorId),
    recipient: ({ recipientId }, _, { db }) => loadUser(db, recipientId),
    ratings: (feedback) => feedback,
  },
};
