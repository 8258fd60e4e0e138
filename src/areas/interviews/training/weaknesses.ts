import type { EntityManager } from 'typeorm';
import { loadProblem } from '../../problems';
import type { WeaknessReason } from '../generated';
import type { Attempt, Report } from '../reports';
import type { Weakness, WeaknessEvidence } from './models';

const SLOW_SECONDS = 30 * 60;
const MAX_EVIDENCE = 20;

/** A problem that has been deleted has no tags any more, and counts for none. */
export async function findWeaknesses(
  db: EntityManager,
  reports: readonly Report[],
): Promise<Weakness[]> {
  const attempts = reports.flatMap(({ sessionId, session: { startedAt }, problems }) =>
    problems.map((attempt) => ({ sessionId, startedAt, attempt, reasons: reasonsOf(attempt) })),
  );
  const problems = await Promise.all(
    attempts.map(({ attempt }) => loadProblem(db, attempt.problem.id)),
  );

  const byTopic = new Map<string, WeaknessEvidence[]>();
  attempts.forEach((attempt, index) => {
    for (const tag of problems[index]?.tags ?? []) {
      byTopic.set(tag, [...(byTopic.get(tag) ?? []), attempt]);
    }
  });
  return [...byTopic]
    .map(([topic, all]) => {
      const bad = all.filter(({ reasons }) => reasons.length > 0);
      const evidence = bad.slice(0, MAX_EVIDENCE);
      return { topic, occurrences: bad.length, attemptCount: all.length, evidence };
    })
    .filter(({ occurrences }) => occurrences > 0)
    .sort((a, b) => b.occurrences - a.occurrences || a.topic.localeCompare(b.topic, 'en'));
}

function reasonsOf({ secondsToSolve, hintCount }: Attempt): WeaknessReason[] {
  const reasons: WeaknessReason[] = [];
  if (secondsToSolve === null) reasons.push('UNSOLVED');
  if (hintCount > 0) reasons.push('HINTED');
  if ((secondsToSolve ?? 0) > SLOW_SECONDS) reasons.push('SLOW');
  return reasons;
}
