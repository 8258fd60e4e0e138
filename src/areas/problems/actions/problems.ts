import { randomUUID } from 'node:crypto';
import { toUuid } from '../../../database/uuid';
import { UsherError } from '../../../errors/usher-error';
import type { Context } from '../context';
import type { CreateProblemInput, TestCaseInput, UpdateProblemInput } from '../generated';
import { readInput } from '../../input';
import { Problems, TestCases, type Problem } from '../entities';
import { problemFields } from '../fields';
import { problemChanging } from '../hooks';

export async function createProblem(context: Context, input: CreateProblemInput): Promise<Problem> {
  const { testCases, ...fields } = readInput(problemFields.shape, input);
  const now = new Date();
  const problem: Problem = {
    ...fields,
    id: randomUUID(),
    testCaseCount: testCases.length,
    createdAt: now,
    updatedAt: now,
  };
  await context.db.insert(Problems, problem);
  await addTestCases(context, problem.id, testCases);
  context.trail.about({ kind: 'problem', id: problem.id });
  return problem;
}

export async function updateProblem(context: Context, input: UpdateProblemInput): Promise<Problem> {
  const { db } = context;
  const { testCases, ...changes } = readInput(problemFields.partial().shape, input);
  const id = await beginChange(context, input.problemId);
  const testCaseCount = testCases?.length;
  await db.update(Problems, { id }, { ...changes, testCaseCount, updatedAt: new Date() });
  const problem = await holdProblem(context, id);
  if (testCases) {
    await db.delete(TestCases, { problemId: id });
    await addTestCases(context, id, testCases);
  }
  return problem;
}

export async function deleteProblem(context: Context, problemId: string): Promise<string> {
  const id = await beginChange(context, problemId);
  const { affected } = await context.db.delete(Problems, { id });
  if (!affected) throw noSuchProblem();
  return id;
}

/** Finds a problem, and keeps it from being deleted until the transaction ends. */
export async function holdProblem({ db }: Context, problemId: string): Promise<Problem> {
  const id = toUuid(problemId);
  const problem =
    id && (await db.findOne(Problems, { where: { id }, lock: { mode: 'for_key_share' } }));
  if (!problem) throw noSuchProblem();
  return problem;
}

async function beginChange(context: Context, problemId: string): Promise<string> {
  const id = toUuid(problemId);
  if (id === null) throw noSuchProblem();
  context.trail.about({ kind: 'problem', id });
  await problemChanging.run(context, id);
  return id;
}

async function addTestCases(
  { db }: Context,
  problemId: string,
  testCases: readonly TestCaseInput[],
): Promise<void> {
  const rows = testCases.map((testCase, index) => ({
    ...testCase,
    problemId,
    position: index + 1,
  }));
  await db.insert(TestCases, rows);
}

function noSuchProblem(): UsherError {
  return new UsherError('NOT_FOUND', 'PROBLEM_NOT_FOUND', 'There is no such problem.');
}
