import { callerId } from '../context';
import type { Resolvers } from './generated-resolvers';
import { setBookmark } from './actions/bookmarks';
import { createProblem, deleteProblem, updateProblem } from './actions/problems';
import { isBookmarked, loadProblem, loadTestCases } from './loaders';
import { listTags, searchProblems } from './search';

export const resolvers: Resolvers = {
  Query: {
    problem: (_, { id }, { db }) => loadProblem(db, id),
    problems: (_, args, context) => searchProblems(context.db, callerId(context), args),
    problemTags: (_, args, { db }) => listTags(db, args),
  },
  Mutation: {
    createProblem: async (_, { input }, context) => ({
      problem: await createProblem(context, input),
    }),
    updateProblem: async (_, { input }, context) => ({
      problem: await updateProblem(context, input),
    }),
    deleteProblem: async (_, { input }, context) => ({
      problemId: await deleteProblem(context, input.problemId),
    }),
    bookmarkProblem: async (_, { input }, context) => ({
      problem: await setBookmark(context, input.problemId, true),
    }),
    unbookmarkProblem: async (_, { input }, context) => ({
      problem: await setBookmark(context, input.problemId, false),
    }),
  },
  Problem: {
    testCases: ({ id }, _, { db }) => loadTestCases(db, id),
    isBookmarked: ({ id }, _, context) => isBookmarked(context.db, [callerId(context), id]),
  },
};
