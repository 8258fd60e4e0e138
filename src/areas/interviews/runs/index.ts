import type { Feature } from '../../area';
import { CaseResults, Runs, RunTexts } from './entities';
import { resolvers } from './resolvers';
import { runInQuickJs, runOnJudge0 } from './tasks';
import type { Context } from '../context';

export const runs: Feature<Context> = {
  name: 'runs',
  resolvers,
  entities: [Runs, RunTexts, CaseResults],
  tasks: [runInQuickJs, runOnJudge0],
};

export { RUNS_PER_ACCOUNT } from './actions/requests';
export { countOpenRuns } from './loaders';
