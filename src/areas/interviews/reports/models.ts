import type { Feedback } from '../feedback/entities';
import type { Session } from '../sessions/entities';
import type { Attempt, Effort } from './attempts';
import type { Scores } from './scores';

export interface Report extends Effort {
  readonly sessionId: string;
  readonly session: Session;
  readonly scores: Scores;
  readonly problems: readonly Attempt[];
  readonly feedback: Feedback | null;
}
