import type { Attempt, Task } from '../../../database/queue/task';
import type { Context, Services } from '../context';
import type { RunFailure } from '../generated';
import { actInRoom } from '../room-jobs';
import { failRun, finishRun, finishSubmission, startRun } from './actions/progress';
import { engineFor } from './engines';
import type { Run } from './entities';
import { judge } from './judge';
import { loadCases, loadRun, loadRunText } from './loaders';
import { RunError } from './run-error';

interface Job {
  readonly runId: string;
}

export const runInQuickJs: Task<Services, Job> = {
  name: 'run-in-quickjs',
  lane: 'compute',
  attempts: 3,
  run: attempt,
  giveUp,
};

/** It only waits, so it keeps out of the lane that computes. */
export const runOnJudge0: Task<Services, Job> = {
  ...runInQuickJs,
  name: 'run-on-judge0',
  lane: 'network',
};

async function attempt(services: Services, { runId }: Job, { signal }: Attempt): Promise<void> {
  const run = await loadRun(services.database.manager, runId);
  if (!run || run.finishedAt) return;
  if (run.status === 'QUEUED') {
    await record(services, run, 'start', (context) => startRun(context, run));
  }
  try {
    await carryOut(services, run, signal);
  } catch (error) {
    // No retry mends a refusal. It is thrown on for the log; the next attempt finds nothing to do.
    if (error instanceof RunError && error.failure === 'JUDGE0_REFUSED')
      await fail(services, run, error.failure);
    throw error;
  }
}

async function carryOut(services: Services, run: Run, signal: AbortSignal): Promise<void> {
  const { settings, database } = services;
  const engine = engineFor(run.language, settings);
  if (!engine) return fail(services, run, 'NOT_CONFIGURED');
  const text = await loadRunText(database.manager, run.id);
  if (!text) return;
  const { code, stdin } = text;
  const { problemId } = run;

  if (problemId === null) {
    const [execution] = await engine.execute(code, [stdin], signal);
    if (!execution) throw new Error('The engine gave no result for its one input.');
    return record(services, run, 'finish', (context) => finishRun(context, run, execution));
  }
  const cases = await loadCases(database.manager, problemId);
  if (cases.length === 0) return fail(services, run, 'PROBLEM_GONE');
  const judgement = await judge(engine, {
    code,
    cases,
    seconds: settings.submissionSeconds,
    signal,
  });
  const judged = { ...judgement, problemId, code };
  await record(services, run, 'finish', (context) => finishSubmission(context, run, judged));
}

async function giveUp(services: Services, { runId }: Job, cause: unknown): Promise<void> {
  const run = await loadRun(services.database.manager, runId);
  if (run) await fail(services, run, cause instanceof RunError ? cause.failure : 'WORKER_FAILED');
}

function fail(services: Services, run: Run, failure: RunFailure): Promise<void> {
  return record(services, run, 'fail', (context) => failRun(context, run, failure));
}

function record(
  services: Services,
  { id: runId, roomId, kind }: Run,
  step: 'start' | 'finish' | 'fail',
  action: (context: Context) => Promise<void>,
): Promise<void> {
  const operation = step + (kind === 'RUN' ? 'Run' : 'Submission');
  return actInRoom(services, { roomId, operation, details: { runId } }, action);
}
