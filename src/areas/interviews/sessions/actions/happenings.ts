import { JsonContains, type EntityManager } from 'typeorm';
import type { Context } from '../../../context';
import type { Happening } from '../../happenings';
import { Preparations, SessionEvents, Sessions, type Session } from '../entities';
import { addEvent, lockSessionOf, readTimerAt } from './timeline';

export async function recordHappening({ db }: Context, happening: Happening): Promise<void> {
  const session = await lockSessionOf(db, happening.roomId);
  if (!session) return prepareSession(db, happening);

  const { kind, userId } = happening;
  switch (happening.kind) {
    case 'PROBLEM_SELECTED': {
      const problem = { id: happening.problemId, title: happening.title };
      await db.update(Sessions, { id: session.id }, { problem });
      return addEvent(db, session, { kind, userId, problem });
    }
    case 'CODE_RUN': {
      const code = { text: happening.code, language: happening.language };
      return addEvent(db, session, { kind, userId, problem: session.problem, code });
    }
    case 'SUBMISSION_JUDGED':
      return recordSubmission(db, session, happening);
    case 'HINT_GIVEN':
    case 'REVIEW_GIVEN':
      return addEvent(db, session, { kind, userId, problem: session.problem });
    case 'RECORDING_STARTED':
    case 'RECORDING_STOPPED':
      return addEvent(db, session, { kind, userId });
  }
}

/** By the time of its result, the problem may have changed and the timer has run on. */
async function recordSubmission(
  db: EntityManager,
  session: Session,
  submission: Extract<Happening, { kind: 'SUBMISSION_JUDGED' }>,
): Promise<void> {
  const { kind, userId, problemId, language, submittedAt, passed, total } = submission;
  const selection = await db.findOne(SessionEvents, {
    where: {
      sessionId: session.id,
      kind: 'PROBLEM_SELECTED',
      problem: JsonContains({ id: problemId }),
    },
    order: { position: 'DESC' },
  });
  if (!selection || submittedAt < session.startedAt) return;
  await addEvent(db, session, {
    kind,
    userId,
    passed,
    total,
    problem: selection.problem,
    timerSeconds: await readTimerAt(db, session, submittedAt),
    code: { text: submission.code, language },
  });
}

async function prepareSession(db: EntityManager, happening: Happening): Promise<void> {
  const { kind, roomId, userId } = happening;
  if (kind === 'PROBLEM_SELECTED') {
    const problem = { id: happening.problemId, title: happening.title };
    await db.upsert(Preparations, { roomId, kind, userId, problem }, ['roomId', 'kind']);
  } else if (kind === 'RECORDING_STARTED') {
    await db.upsert(Preparations, { roomId, kind, userId }, ['roomId', 'kind']);
  } else if (kind === 'RECORDING_STOPPED') {
    await db.delete(Preparations, { roomId, kind: 'RECORDING_STARTED' });
  }
}

export async function recordPreparations(db: EntityManager, session: Session): Promise<void> {
  const { id, roomId } = session;
  const preparations = await db.find(Preparations, { where: { roomId }, order: { kind: 'ASC' } });
  for (const { kind, userId, problem } of preparations) {
    if (problem) await db.update(Sessions, { id }, { problem });
    await addEvent(db, session, { kind, userId, problem });
  }
  await db.delete(Preparations, { roomId });
}
