import { loadUser } from '../../accounts';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { Resolvers } from '../generated-resolvers';
import { requestHint, requestReview } from './actions/requests';
import type { Answer } from './entities';
import { followAnswers } from './feeds';
import { listAnswers, loadAnswer, loadReply } from './loaders';

const TYPES = { HINT: 'AiHint', REVIEW: 'AiReview', REPLY: 'AiReply' } as const;

const answerFields = {
  requester: ({ requesterId }: Answer, _: unknown, { db }: Context) => loadUser(db, requesterId),
};

export const resolvers: Resolvers = {
  Query: {
    aiAnswer: (_, { id }, { db }) => loadAnswer(db, id),
  },
  Mutation: {
    requestHint: async (_, { input }, context) => ({ hint: await requestHint(context, input) }),
    requestReview: async (_, { input }, context) => ({
      review: await requestReview(context, input),
    }),
  },
  Subscription: {
    aiAnswerChanged: {
      subscribe: (_, { roomId }, context) => followAnswers(context, roomId),
      resolve: (answer: Answer) => answer,
    },
  },
  Room: {
    aiAnswers: ({ id }, args, context) =>
      listAnswers(context.db, { roomId: id, userId: callerId(context) }, args),
  },
  ChatMessage: {
    aiReply: ({ id }, _, { db }) => loadReply(db, id),
  },
  AiAnswer: { __resolveType: ({ kind }) => TYPES[kind] },
  AiHint: answerFields,
  AiReview: answerFields,
  AiReply: answerFields,
};
