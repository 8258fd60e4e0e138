import { randomUUID } from 'node:crypto';
import { announce } from '../../../../database/notifications';
import { enqueue } from '../../../../database/queue/task';
import type { RateLimit } from '../../../../database/rate-limits';
import { UsherError } from '../../../../errors/usher-error';
import { callerId } from '../../../context';
import type { Context } from '../../context';
import type { RunCodeInput, SubmitCodeInput } from '../../generated';
import { bytes, readInput } from '../../../input';
import { lockRoom } from '../../../rooms';
import { notConfigured } from '../../../not-configured';
import { loadExercise, loadRoomProblem } from '../../exercises';
import { happened } from '../../happenings';
import { requireCode } from '../../room-code';
import { engineFor } from '../engines';
import { Runs, RunTexts, type Run } from '../entities';
import { topicOfRuns } from '../feeds';
import { countOpenRuns, loadLatest } from '../loaders';
import { runInQuickJs, runOnJudge0 } from '../tasks';

export const RUNS_PER_ACCOUNT: RateLimit = {
  name: 'runs',
  counts: 'runs and submissions',
  attempts: 30,
  seconds: 60,
};

export async function runCode(context: Context, input: RunCodeInput): Promise<Run> {
  const { runInputBytes } = context.services.settings;
  const { stdin } = readInput({ stdin: bytes(runInputBytes).nullish() }, input);
  const { id: roomId } = await lockRoom(context, input.roomId);
  const { run, code } = await queueRun(
    context,
    { roomId, kind: 'RUN', problemId: null },
    stdin ?? '',
  );
  const { authorId: userId, language } = run;
  await happened.run(context, { kind: 'CODE_RUN', roomId, userId, language, code });
  return run;
}

export async function submitCode(context: Context, input: SubmitCodeInput): Promise<Run> {
  const { id: roomId } = await lockRoom(context, input.roomId);
  const problem = await loadRoomProblem(context.db, roomId);
  if (!problem) {
    throw new UsherError(
      'CONFLICT',
      'NO_PROBLEM',
      'This room has no problem yet. Its host chooses one.',
    );
  }
  if (problem.examples.length + problem.testCaseCount === 0) {
    throw new UsherError(
      'CONFLICT',
      'NO_TEST_CASES',
      'This problem has no case to judge the code by.',
    );
  }
  const { run } = await queueRun(context, { roomId, kind: 'SUBMISSION', problemId: problem.id });
  return run;
}

async function queueRun(
  context: Context,
  request: Pick<Run, 'roomId' | 'kind' | 'problemId'>,
  stdin = '',
): Promise<{ run: Run; code: string }> {
  const { db, services } = context;
  const { language } = await loadExercise(db, request.roomId);
  if (!engineFor(language, services.settings))
    throw notConfigured(`Running ${language}`, 'USHER_JUDGE0_URL');
  const { text: code } = await requireCode(db, request.roomId);
  await takeTurn(context, request.roomId);

  const latest = await loadLatest(db, request);
  const run: Run = {
    ...request,
    id: randomUUID(),
    position: latest.position + 1,
    revision: latest.revision + 1,
    authorId: callerId(context),
    language,
    status: 'QUEUED',
    verdict: null,
    failure: null,
    passed: null,
    total: null,
    createdAt: new Date(),
    finishedAt: null,
  };
  await db.insert(Runs, run);
  await db.insert(RunTexts, { runId: run.id, code, stdin });
  const task = language === 'JAVASCRIPT' ? runInQuickJs : runOnJudge0;
  // One at a time for each account, so that nobody holds all of a lane's workers.
  await enqueue(db, task, { runId: run.id }, { series: `${task.name}:${run.authorId}` });
  await announce(db, topicOfRuns(run));
  return { run, code };
}

/** Bounds what a room, and the caller in all their rooms, have in the queue. Both are locked. */
async function takeTurn(context: Context, roomId: string): Promise<void> {
  const { db, services } = context;
  const { maxOpenRuns } = services.settings;
  const userId = callerId(context);

  for (const [who, column, id] of [
    ['You have', 'author_id', userId],
    ['This room has', 'room_id', roomId],
  ] as const) {
    const open = await countOpenRuns(db, column, id);
    if (open < maxOpenRuns) continue;
    const message = `${who} ${open} unfinished runs and submissions. Wait for one to end.`;
    throw new UsherError('RATE_LIMITED', 'TOO_MANY_RUNS', message);
  }
  await services.rateLimits.spend([RUNS_PER_ACCOUNT, userId]);
}
