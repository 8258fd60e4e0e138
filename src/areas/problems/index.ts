import { accounts } from '../accounts';
import type { Area } from '../area';
import { forgetBookmarks } from './actions/bookmarks';
import { seedProblems } from './demo';
import { Bookmarks, Problems, TestCases } from './entities';
import { resolvers } from './resolvers';
import type { Context } from './context';

export const problems: Area<Context> = {
  name: 'problems',
  needs: [accounts],
  features: [
    {
      name: 'problems',
      resolvers,
      entities: [Problems, TestCases, Bookmarks],
      reactions: [forgetBookmarks],
    },
  ],
  seed: seedProblems,
};

export { holdProblem } from './actions/problems';
export { findDemoProblem } from './demo';
export type { Problem, TestCase } from './entities';
export { problemChanging } from './hooks';
export { loadProblem, loadTestCases } from './loaders';
