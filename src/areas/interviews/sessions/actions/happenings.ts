import { JsonContains, type EntityManager } from 'typeorm';
import type { Context } from '../../context';
import { loadRoomProblem } from '../../exercises';
import type { Happening, Request } from '../../happenings';
import {
  Preparations,
  SessionEvents,
  Sessions,
  type Session,
  type SessionProblem,
} from '../entities';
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
    case 'HINT_GIVEN':
    case 'REVIEW_GIVEN':
      return recordResult(db, session, happening);
    case 'RECORDING_STARTED':
    case 'RECORDING_STOPPED':
      return addEvent(db, session, { kind, userId });
  }
}

/** A job's result belongs to the problem that it was asked for, and only if that was in the session. */
async function recordResult(
  db: EntityManager,
  session: Session,
  result: Extract<Happening, Request>,
): Promise<void> {
  const { kind, userId, problemId, askedAt } = result;
  if (askedAt < session.startedAt) return;
  const problem = problemId === null ? null : await findChosen(db, session, problemId);
  if (result.kind !== 'SUBMISSION_JUDGED') return addEvent(db, session, { kind, userId, problem });

  await addEvent(db, session, {
    kind,
    userId,
    problem,
    passed: result.passed,
    total: result.total,
    timerSeconds: await readTimerAt(db, session, askedAt),
    code: { text: result.code, language: result.language },
  });
}

async function findChosen(
  db: EntityManager,
  { id: sessionId }: Session,
  id: string,
): Promise<SessionProblem | null> {
  const selection = await db.findOne(SessionEvents, {
    where: { sessionId, kind: 'PROBLEM_SELECTED', problem: JsonContains({ id }) },
    order: { position: 'DESC' },
  });
  return selection?.problem ?? null;
}

async function prepareSession(db: EntityManager, happening: Happening): Promise<void> {
  const { kind, roomId, userId } = happening;
  if (kind === 'PROBLEM_SELECTED' || kind === 'RECORDING_STARTED') {
    await db.upsert(Preparations, { roomId, kind, userId }, ['roomId', 'kind']);
  } else if (kind === 'RECORDING_STOPPED') {
    await db.delete(Preparations, { roomId, kind: 'RECORDING_STARTED' });
  }
}

export async function recordPreparations(db: EntityManager, session: Session): Promise<void> {
  const { id, roomId } = session;
  const preparations = await db.find(Preparations, { where: { roomId }, order: { kind: 'ASC' } });
  // It may have been renamed or deleted since it was chosen.
  const chosen = await loadRoomProblem(db, roomId);
  for (const { kind, userId } of preparations) {
    if (kind === 'RECORDING_STARTED') {
      await addEvent(db, session, { kind, userId });
    } else if (chosen) {
      const problem = { id: chosen.id, title: chosen.title };
      await db.update(Sessions, { id }, { problem });
      await addEvent(db, session, { kind, userId, problem });
    }
  }
  await db.delete(Preparations, { roomId });
}
