import { loadActiveRoom } from '../../rooms';
import type { Resolvers } from '../generated-resolvers';
import { compareReports } from './comparison';
import { deleteSession } from './deletion';
import { loadHistory } from './history';
import { loadQuotas } from './quotas';
import { statisticsOf } from './statistics';
import { toSvg } from './svg';
import { findWeaknesses } from './weaknesses';
import { loadWhiteboardOf } from './whiteboards';

export const resolvers: Resolvers = {
  Query: {
    compareReports: (_, { sessionIds }, context, info) => compareReports(context, sessionIds, info),
  },
  Mutation: {
    deleteSession: async (_, { input }, context) => ({
      sessionId: await deleteSession(context, input.sessionId),
    }),
  },
  Viewer: {
    statistics: async ({ id }, { interval }, context) =>
      statisticsOf(await loadHistory(context, id), interval),
    weaknesses: async ({ id }, _, context) =>
      findWeaknesses(context.db, (await loadHistory(context, id)).reports),
    activeRoom: ({ id }, _, { db }) => loadActiveRoom(db, id),
    quotas: ({ id }, _, context) => loadQuotas(context, id),
  },
  Session: {
    whiteboardExport: (session, _, { db }) => loadWhiteboardOf(db, session),
  },
  WhiteboardExport: {
    __resolveType: (board) =>
      'roomId' in board ? 'LiveWhiteboardExport' : 'FinalWhiteboardExport',
  },
  LiveWhiteboardExport: { svg: ({ figures }) => toSvg(figures) },
  FinalWhiteboardExport: { svg: ({ figures }) => toSvg(figures) },
};
