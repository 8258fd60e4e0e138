import { loadUser } from '../../accounts';
import type { Resolvers } from '../generated-resolvers';
import { requestAnalysis } from './actions';
import type { Analysis } from './entities';
import { followAnalyses } from './feeds';
import { loadAnalysis, loadLatestAnalysis } from './loaders';

export const resolvers: Resolvers = {
  Query: {
    staticAnalysis: (_, { id }, { db }) => loadAnalysis(db, id),
  },
  Mutation: {
    requestStaticAnalysis: async (_, { input }, context) => ({
      analysis: await requestAnalysis(context, input.roomId),
    }),
  },
  Subscription: {
    staticAnalysisChanged: {
      subscribe: (_, { roomId }, context) => followAnalyses(context, roomId),
      resolve: (analysis: Analysis) => analysis,
    },
  },
  Room: {
    latestStaticAnalysis: ({ id }, _, { db }) => loadLatestAnalysis(db, id),
  },
  StaticAnalysis: {
    author: ({ authorId }, _, { db }) => loadUser(db, authorId),
  },
};
