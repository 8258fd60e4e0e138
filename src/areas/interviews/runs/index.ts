import type { Feature } from '../../area';
import { CaseResults, Runs, RunTexts } from './entities';
import { resolvers } from './resolvers';
import { runInQuickJs, runOnJudge0 } from './tasks';

export const runs: Feature = {
  name: 'runs',
  resolvers,
  entities: [Runs, RunTexts, CaseResults],
  tasks: [runInQuickJs, runOnJudge0],
};
