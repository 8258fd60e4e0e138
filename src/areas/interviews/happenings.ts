import type { Language } from './generated';
import { Hook } from '../hook';

/** What a job was asked for. By its result, the problem may have changed and the timer has run on. */
export interface Request {
  readonly problemId: string | null;
  readonly askedAt: Date;
}

interface Program {
  readonly language: Language;
  readonly code: string;
}

/** What the features of an interview tell its session. It holds no hidden test case. */
export type Happening = { readonly roomId: string } & (
  | ({ readonly userId: string } & Deed)
  // Nobody stops one that ends with its room, or for lack of space.
  | { readonly kind: 'RECORDING_STOPPED'; readonly userId: string | null }
);

type Deed =
  | { readonly kind: 'PROBLEM_SELECTED'; readonly problemId: string; readonly title: string }
  | { readonly kind: 'RECORDING_STARTED' }
  | ({ readonly kind: 'CODE_RUN' } & Program)
  | ({ readonly kind: 'HINT_GIVEN' | 'REVIEW_GIVEN' } & Request)
  | ({ readonly kind: 'SUBMISSION_JUDGED' } & Request & Program & Score);

interface Score {
  readonly passed: number;
  readonly total: number;
}

/** Runs while the room is locked. A job's result may come after the room has finished. */
export const happened = new Hook<Happening>();
