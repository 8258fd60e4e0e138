import type { SessionEvent, SessionProblem } from '../sessions/entities';

export interface Effort {
  readonly runCount: number;
  readonly submissionCount: number;
  readonly hintCount: number;
}

export interface Attempt extends Effort {
  readonly problem: SessionProblem;
  readonly passed: number | null;
  readonly total: number | null;
  readonly secondsToSolve: number | null;
}

export function countEffort(events: readonly SessionEvent[]): Effort {
  const count = (wanted: SessionEvent['kind']): number =>
    events.filter(({ kind }) => kind === wanted).length;
  return {
    runCount: count('CODE_RUN'),
    submissionCount: count('SUBMISSION_JUDGED'),
    hintCount: count('HINT_GIVEN'),
  };
}

/**
 * Sorts a candidate's events by problem. One that was replaced before they had touched it is left
 * out, so that the host's slip costs them nothing.
 */
export function findAttempts(events: readonly SessionEvent[]): Attempt[] {
  const selections = events.filter(({ kind }) => kind === 'PROBLEM_SELECTED');
  const problems = new Map(
    selections.flatMap(({ problem }) => (problem ? [[problem.id, problem] as const] : [])),
  );
  return [...problems.values()].flatMap((problem) => {
    const work = events.filter(
      (event) => event.kind !== 'PROBLEM_SELECTED' && event.problem?.id === problem.id,
    );
    const isLast = selections.at(-1)?.problem?.id === problem.id;
    return work.length > 0 || isLast ? [summarize(problem, work, selections)] : [];
  });
}

export function sharePassed({ passed, total }: Pick<Attempt, 'passed' | 'total'>): number {
  return passed && total ? passed / total : 0;
}

function summarize(
  problem: SessionProblem,
  work: readonly SessionEvent[],
  selections: readonly SessionEvent[],
): Attempt {
  // Results may arrive in another order than their submissions were sent in.
  const [best] = work
    .filter(({ kind }) => kind === 'SUBMISSION_JUDGED')
    .sort((a, b) => sharePassed(b) - sharePassed(a) || a.timerSeconds - b.timerSeconds);
  const isSolved = best !== undefined && sharePassed(best) === 1;
  return {
    problem,
    ...countEffort(work),
    passed: best?.passed ?? null,
    total: best?.total ?? null,
    secondsToSolve: isSolved ? secondsChosen(problem, selections, best.timerSeconds) : null,
  };
}

/** How long a problem had been the chosen one when the timer showed `until`. */
function secondsChosen(
  { id }: SessionProblem,
  selections: readonly SessionEvent[],
  until: number,
): number {
  const spans = selections.map(({ problem, timerSeconds }, index) => {
    const end = Math.min(selections[index + 1]?.timerSeconds ?? until, until);
    return problem?.id === id ? Math.max(0, end - timerSeconds) : 0;
  });
  return Math.floor(spans.reduce((sum, span) => sum + span, 0));
}
