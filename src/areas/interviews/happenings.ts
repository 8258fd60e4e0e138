import { Hook } from '../hook';

/** What the features of an interview tell its session. It holds no hidden test case. */
export type Happening = { readonly roomId: string; readonly userId: string } & (
  | { readonly kind: 'PROBLEM_SELECTED'; readonly problemId: string; readonly title: string }
  | { readonly kind: 'CODE_RUN'; readonly language: string; readonly code: string }
  | {
      readonly kind: 'SUBMISSION_JUDGED';
      readonly problemId: string;
      readonly language: string;
      readonly code: string;
      readonly submittedAt: Date;
      readonly passed: number;
      readonly total: number;
    }
  | { readonly kind: 'HINT_GIVEN' | 'REVIEW_GIVEN' | 'RECORDING_STARTED' | 'RECORDING_STOPPED' }
);

/** Runs while the room is locked. A job's result may come after the room has finished. */
export const happened = new Hook<Happening>();
