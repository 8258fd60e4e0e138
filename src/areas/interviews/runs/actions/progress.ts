import { announce } from '../../../../database/notifications';
import type { Context } from '../../context';
import type { RunFailure } from '../../generated';
import { happened } from '../../happenings';
import type { Execution } from '../engines/engine';
import { CaseResults, Runs, RunTexts, type Run } from '../entities';
import { topicOfRuns } from '../feeds';
import type { Judgement } from '../judge';
import { loadLatest, loadRun } from '../loaders';

// Each of these is for a run whose room is locked.

export async function startRun(context: Context, run: Run): Promise<void> {
  await advance(context, run, { status: 'RUNNING' });
}

export async function failRun(context: Context, run: Run, failure: RunFailure): Promise<void> {
  await advance(context, run, { status: 'FAILED', failure, finishedAt: new Date() });
}

export async function finishRun(
  context: Context,
  run: Run,
  { verdict, ...output }: Execution,
): Promise<void> {
  if (!(await advance(context, run, { status: 'DONE', verdict, finishedAt: new Date() }))) return;
  await context.db.update(RunTexts, { runId: run.id }, { output });
}

export async function finishSubmission(
  context: Context,
  run: Run,
  judged: Judgement & { readonly problemId: string; readonly code: string },
): Promise<void> {
  const { id: runId, roomId, authorId: userId, language, createdAt: askedAt } = run;
  const { verdict, cases, compilerOutput, problemId, code } = judged;
  const score = {
    passed: cases.filter((result) => result.verdict === 'OK').length,
    total: cases.length,
  };
  const changes = { status: 'DONE', verdict, ...score, finishedAt: new Date() } as const;
  if (!(await advance(context, run, changes))) return;

  await context.db.update(RunTexts, { runId }, { compilerOutput });
  await context.db.insert(
    CaseResults,
    cases.map((result) => ({ runId, ...result })),
  );
  const submission = { roomId, userId, problemId, language, code, askedAt, ...score };
  await happened.run(context, { kind: 'SUBMISSION_JUDGED', ...submission });
}

/** Changes a run and says so, unless it has ended: of two attempts, only one counts. */
async function advance({ db }: Context, run: Run, changes: Partial<Run>): Promise<boolean> {
  const { id, roomId, kind } = run;
  if ((await loadRun(db, id))?.finishedAt !== null) return false;
  const { revision } = await loadLatest(db, { roomId, kind });
  await db.update(Runs, { id }, { ...changes, revision: revision + 1 });
  await announce(db, topicOfRuns(run));
  return true;
}
