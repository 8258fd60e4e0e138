import type { EntityManager } from 'typeorm';
import { batched, byOrdinal } from '../../../database/batching';
import { columnsOf } from '../../../database/table';
import { loadExchangedFeedback } from '../feedback';
import {
  loadSeats,
  loadSession,
  SessionEvents,
  type Listing,
  type Session,
  type SessionEvent,
} from '../sessions';
import { countEffort, findAttempts } from './attempts';
import type { Report } from './models';
import { score } from './scores';

/** The choices of a problem, and the candidate's work. A hint after the end was of no help. */
const loadScoredEvents = batched(async (db, sessionIds: readonly string[]) => {
  const rows = await db.query<(SessionEvent & { ordinal: string })[]>(
    `SELECT asked.ordinal, ${columnsOf(SessionEvents)}
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal)
     JOIN sessions ON sessions.id = asked.id
     JOIN session_events ON session_events.session_id = asked.id
     LEFT JOIN session_participants candidate
       ON candidate.session_id = asked.id AND candidate.role = 'CANDIDATE'
     WHERE kind = 'PROBLEM_SELECTED' OR (
       session_events.user_id = candidate.user_id AND (
         kind IN ('CODE_RUN', 'SUBMISSION_JUDGED')
         OR (kind = 'HINT_GIVEN' AND occurred_at <= ended_at)
       )
     )
     ORDER BY session_events.position`,
    [sessionIds],
  );
  return byOrdinal<SessionEvent>(sessionIds, rows);
});

export async function computeReport(db: EntityManager, session: Session): Promise<Report> {
  const sessionId = session.id;
  const [events, seats, exchanged] = await Promise.all([
    loadScoredEvents(db, sessionId),
    loadSeats(db, sessionId),
    loadExchangedFeedback(db, sessionId),
  ]);
  const problems = findAttempts(events);
  const feedback = exchanged.find((entry) => entry.recipientId === seats.get('CANDIDATE')) ?? null;
  const scores = score(problems, feedback);
  return { sessionId, session, scores, problems, feedback, ...countEffort(events) };
}

/** Null unless the session has ended. */
export async function loadReport(db: EntityManager, sessionId: string): Promise<Report | null> {
  const session = await loadSession(db, sessionId);
  return session?.endedAt ? computeReport(db, session) : null;
}

export const REPORTS: Listing<Report> = {
  name: 'reports',
  capability: 'report:view',
  onlyEnded: true,
  toNode: computeReport,
  sessionOf: (report) => report.session,
};
