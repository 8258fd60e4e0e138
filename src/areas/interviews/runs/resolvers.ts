import { loadUser } from '../../accounts';
import type { Context } from '../context';
import type { Resolvers, RunResolvers } from '../generated-resolvers';
import { loadProblem } from '../../problems';
import { runCode, submitCode } from './actions/requests';
import type { Run, RunText } from './entities';
import { followRuns } from './feeds';
import { findRun, listRuns, loadCaseDetails, loadCaseResults, loadRunText } from './loaders';

/** Empty for a run whose room is deleted in mid-query. */
async function textOf({ id }: Run, { db }: Context): Promise<Omit<RunText, 'runId'>> {
  return (await loadRunText(db, id)) ?? { code: '', stdin: '', output: null, compilerOutput: null };
}

const shared = {
  author: ({ authorId }, _, { db }) => loadUser(db, authorId),
  code: async (run, _, context) => (await textOf(run, context)).code,
} satisfies RunResolvers;

// A result is read only for a row that was DONE, so that it never contradicts the row's status.
const isDone = (run: Run): boolean => run.status === 'DONE';

export const resolvers: Resolvers = {
  Query: {
    run: (_, args, { db }) => findRun(db, 'RUN', args),
    submission: (_, args, { db }) => findRun(db, 'SUBMISSION', args),
  },
  Mutation: {
    runCode: async (_, { input }, context) => ({ run: await runCode(context, input) }),
    submitCode: async (_, { input }, context) => ({ submission: await submitCode(context, input) }),
  },
  Subscription: {
    runChanged: {
      subscribe: (_, { roomId }, context) => followRuns(context, { roomId, kind: 'RUN' }),
      resolve: (run: Run) => run,
    },
    submissionChanged: {
      subscribe: (_, { roomId }, context) => followRuns(context, { roomId, kind: 'SUBMISSION' }),
      resolve: (submission: Run) => submission,
    },
  },
  Room: {
    runs: ({ id }, page, { db }) => listRuns(db, { roomId: id, kind: 'RUN' }, page),
    submissions: ({ id }, page, { db }) => listRuns(db, { roomId: id, kind: 'SUBMISSION' }, page),
  },
  Run: {
    ...shared,
    stdin: async (run, _, context) => (await textOf(run, context)).stdin,
    output: async (run, _, context) => (isDone(run) ? (await textOf(run, context)).output : null),
  },
  Submission: {
    ...shared,
    problem: ({ problemId }, _, { db }) => (problemId === null ? null : loadProblem(db, problemId)),
    compilerOutput: async (run, _, context) =>
      isDone(run) ? (await textOf(run, context)).compilerOutput : null,
    cases: (run, _, { db }) => (isDone(run) ? loadCaseResults(db, run.id) : []),
  },
  CaseResult: {
    details: (result, _, { db }) => (result.isHidden ? null : loadCaseDetails(db, result)),
    hiddenDetails: (result, _, { db }) => (result.isHidden ? loadCaseDetails(db, result) : null),
  },
};
