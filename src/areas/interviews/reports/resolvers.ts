import { callerId } from '../../context';
import type { Resolvers } from '../generated-resolvers';
import { listHistory, loadSeatHolder } from '../sessions';
import { exportReport } from './export';
import { loadReport, REPORTS } from './loaders';

export const resolvers: Resolvers = {
  Query: {
    report: (_, { sessionId }, { db }) => loadReport(db, sessionId),
    reports: (_, page, context) =>
      listHistory(context, REPORTS, { ...page, userId: callerId(context), isOwn: true }),
    allReports: (_, args, context) => listHistory(context, REPORTS, args),
    exportReport: (_, args, { db }) => exportReport(db, args),
  },
  Session: {
    report: ({ id }, _, { db }) => loadReport(db, id),
  },
  Report: {
    candidate: ({ sessionId }, _, { db }) => loadSeatHolder(db, sessionId, 'CANDIDATE'),
  },
};
