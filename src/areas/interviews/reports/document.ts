import type { User } from '../../accounts';
import type { Feedback } from '../feedback';
import type { Session } from '../sessions';
import type { Report } from './models';

type Person = Pick<User, 'id' | 'username'>;

/** What an exported file says. Each key is picked by name, so that a new column stays out. */
export interface ReportDocument extends Omit<Report, 'sessionId' | 'session' | 'feedback'> {
  readonly session: Omit<Session, 'roomId' | 'problem'>;
  readonly candidate: Person | null;
  readonly interviewer: Person | null;
  readonly feedback: Pick<Feedback, 'communication' | 'expertise' | 'overall' | 'comment'> | null;
}

export function toDocument(
  { session, scores, problems, runCount, submissionCount, hintCount, feedback }: Report,
  candidate: User | null,
  interviewer: User | null,
): ReportDocument {
  const { id, name, mode, status, startedAt, endedAt, codingSeconds } = session;
  return {
    session: { id, name, mode, status, startedAt, endedAt, codingSeconds },
    candidate: toPerson(candidate),
    interviewer: toPerson(interviewer),
    scores,
    problems,
    runCount,
    submissionCount,
    hintCount,
    feedback: feedback && {
      communication: feedback.communication,
      expertise: feedback.expertise,
      overall: feedback.overall,
      comment: feedback.comment,
    },
  };
}

function toPerson(user: User | null): Person | null {
  return user && { id: user.id, username: user.username };
}
