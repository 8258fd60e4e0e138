import type { Feature } from '../../area';
import type { Context } from '../context';
import { Analyses } from './entities';
import { loadAnalysis } from './loaders';
import { resolvers } from './resolvers';
import { analyseCode } from './tasks';

export const staticAnalysis: Feature<Context> = {
  name: 'static-analysis',
  resolvers,
  givesWay: true,
  entities: [Analyses],
  tasks: [analyseCode],
  locators: {
    async staticAnalysis(ids, _, { db }) {
      const found = await Promise.all(ids.map((id) => loadAnalysis(db, id)));
      return found.map((analysis) => analysis && { id: analysis.roomId });
    },
  },
};

export { ANALYSES_PER_ACCOUNT } from './actions';
