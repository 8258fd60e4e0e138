import { announce } from '../../../../database/notifications';
import { UsherError } from '../../../../errors/usher-error';
import type { Context, Services } from '../../../context';
import type { RunFailure } from '../../../generated';
import { actAsOperator } from '../../../operator';
import { lockRoom } from '../../../rooms';
import { happened } from '../../happenings';
import type { Execution } from '../engines/engine';
import { CaseResults, Runs, RunTexts, type Run } from '../entities';
import { topicOfRuns } from '../feeds';
import type { Judgement } from '../judge';
import { loadLatest, loadRun } from '../loaders';

export function startRun(services: Services, run: Run): Promise<void> {
  return advance(services, run, 'start', { status: 'RUNNING' });
}

export function failRun(services: Services, run: Run, failure: RunFailure): Promise<void> {
  return advance(services, run, 'fail', { status: 'FAILED', failure, finishedAt: new Date() });
}

export function finishRun(
  services: Services,
  run: Run,
  { verdict, ...output }: Execution,
): Promise<void> {
  const changes = { status: 'DONE', verdict, finishedAt: new Date() } as const;
  return advance(services, run, 'finish', changes, async ({ db }) => {
    await db.update(RunTexts, { runId: run.id }, { output });
  });
}

export function finishSubmission(
  services: Services,
  run: Run,
  judged: Judgement & { readonly problemId: string; readonly code: string },
): Promise<void> {
  const { id: runId, roomId, authorId: userId, language, createdAt: submittedAt } = run;
  const { verdict, cases, compilerOutput, problemId, code } = judged;
  const score = {
    passed: cases.filter((result) => result.verdict === 'OK').length,
    total: cases.length,
  };
  const changes = { status: 'DONE', verdict, ...score, finishedAt: new Date() } as const;
  return advance(services, run, 'finish', changes, async (context) => {
    await context.db.update(RunTexts, { runId }, { compilerOutput });
    await context.db.insert(
      CaseResults,
      cases.map((result) => ({ runId, ...result })),
    );
    const submission = { roomId, userId, problemId, language, code, submittedAt, ...score };
    await happened.run(context, { kind: 'SUBMISSION_JUDGED', ...submission });
  });
}

/** Changes a run with its room locked, unless it has ended: of two attempts, only one counts. */
async function advance(
  services: Services,
  run: Run,
  step: 'start' | 'finish' | 'fail',
  changes: Partial<Run>,
  alongside?: (context: Context) => Promise<void>,
): Promise<void> {
  const { id, roomId, kind } = run;
  const operation = step + (kind === 'RUN' ? 'Run' : 'Submission');
  try {
    await actAsOperator(
      services,
      { operation, details: { source: 'queue', runId: id } },
      async (context) => {
        const { db, trail } = context;
        trail.about({ kind: 'room', id: roomId, scope: 'room', scopeId: roomId });
        await lockRoom(context, roomId);
        if ((await loadRun(db, id))?.finishedAt !== null) return;
        const { revision } = await loadLatest(db, { roomId, kind });
        await db.update(Runs, { id }, { ...changes, revision: revision + 1 });
        await alongside?.(context);
        await announce(db, topicOfRuns(run));
      },
    );
  } catch (error) {
    // The run has gone with its room.
    if (!(error instanceof UsherError && error.reason === 'ROOM_NOT_FOUND')) throw error;
  }
}
