import type { EntityManager } from 'typeorm';
import type { Attempt, Task } from '../../../database/queue/task';
import type { Services } from '../../context';
import { loadProblem, loadTestCases } from '../../problems';
import { failRun, finishRun, finishSubmission, startRun } from './actions/progress';
import { engineFor } from './engines';
import type { Run } from './entities';
import { judge, type Case } from './judge';
import { loadRun, loadRunText } from './loaders';
import { RunError } from './run-error';

interface Job {
  readonly runId: string;
}

export const runInQuickJs: Task<Services, Job> = {
  name: 'runInQuickJs',
  lane: 'compute',
  attempts: 3,
  run: attempt,
  giveUp,
};

/** It only waits, so it keeps out of the lane that computes. */
export const runOnJudge0: Task<Services, Job> = {
  ...runInQuickJs,
  name: 'runOnJudge0',
  lane: 'network',
};

async function attempt(services: Services, { runId }: Job, { signal }: Attempt): Promise<void> {
  const run = await loadRun(services.database.manager, runId);
  if (!run || run.finishedAt) return;
  if (run.status === 'QUEUED') await startRun(services, run);
  try {
    await carryOut(services, run, signal);
  } catch (error) {
    // No retry mends a refusal. It is thrown on for the log; the next attempt finds nothing to do.
    if (error instanceof RunError && error.failure === 'JUDGE0_REFUSED')
      await failRun(services, run, error.failure);
    throw error;
  }
}

async function carryOut(services: Services, run: Run, signal: AbortSignal): Promise<void> {
  const { settings, database } = services;
  const engine = engineFor(run.language, settings);
  if (!engine) return failRun(services, run, 'NOT_CONFIGURED');
  const text = await loadRunText(database.manager, run.id);
  if (!text) return;
  const { code, stdin } = text;
  const { problemId } = run;

  if (problemId === null) {
    const [execution] = await engine.execute(code, [stdin], signal);
    if (!execution) throw new Error('The engine gave no result for its one input.');
    return finishRun(services, run, execution);
  }
  const cases = await loadCases(database.manager, problemId);
  if (cases.length === 0) return failRun(services, run, 'PROBLEM_GONE');
  const judgement = await judge(engine, {
    code,
    cases,
    seconds: settings.submissionSeconds,
    signal,
  });
  await finishSubmission(services, run, { ...judgement, problemId, code });
}

async function giveUp(services: Services, { runId }: Job, cause: unknown): Promise<void> {
  const run = await loadRun(services.database.manager, runId);
  if (run)
    await failRun(services, run, cause instanceof RunError ? cause.failure : 'WORKER_FAILED');
}

/** From one snapshot, so that an edit cannot come between the examples and the hidden cases. */
function loadCases(pool: EntityManager, problemId: string): Promise<Case[]> {
  return pool.transaction('REPEATABLE READ', async (db) => {
    const examples = (await loadProblem(db, problemId))?.examples ?? [];
    const hidden = await loadTestCases(db, problemId);
    return [
      ...examples.map((example) => ({ ...example, isHidden: false })),
      ...hidden.map((testCase) => ({ ...testCase, isHidden: true })),
    ];
  });
}
