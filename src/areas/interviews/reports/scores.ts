import type { Feedback } from '../feedback/entities';
import { sharePassed, type Attempt } from './attempts';

// docs/sessions.md states this formula.

const WEIGHTS = { correctness: 50, speed: 15, independence: 10, feedback: 25 };
const FULL_SPEED_SECONDS = 15 * 60;
const NO_SPEED_SECONDS = 60 * 60;
const HINTS_TO_ZERO = 5;

export type Scores = Readonly<Record<'overall' | keyof typeof WEIGHTS, number | null>>;

export function score(attempts: readonly Attempt[], marks: Feedback | null): Scores {
  const correctness = percent(attempts.map(sharePassed));
  const speed = percent(attempts.map(speedOf));
  const independence = percent(attempts.map(independenceOf));
  const feedback =
    marks && percent([marks.communication, marks.expertise, marks.overall].map((n) => (n - 1) / 4));
  const overall = weightedMean([
    [correctness, WEIGHTS.correctness],
    [speed, WEIGHTS.speed],
    [independence, WEIGHTS.independence],
    [feedback, WEIGHTS.feedback],
  ]);
  return { overall, correctness, speed, independence, feedback };
}

function speedOf({ secondsToSolve }: Attempt): number {
  if (secondsToSolve === null) return 0;
  const left = (NO_SPEED_SECONDS - secondsToSolve) / (NO_SPEED_SECONDS - FULL_SPEED_SECONDS);
  return Math.min(1, Math.max(0, left));
}

/** A share of what was passed, or doing nothing would earn these points. */
function independenceOf(attempt: Attempt): number {
  return sharePassed(attempt) * Math.max(0, 1 - attempt.hintCount / HINTS_TO_ZERO);
}

function percent(shares: readonly number[]): number | null {
  return weightedMean(shares.map((share) => [share * 100, 1]));
}

/** Rounded, and over the values that there are. */
function weightedMean(terms: readonly [value: number | null, weight: number][]): number | null {
  let [sum, weights] = [0, 0];
  for (const [value, weight] of terms) {
    if (value === null) continue;
    sum += value * weight;
    weights += weight;
  }
  return weights === 0 ? null : Math.round(sum / weights);
}
