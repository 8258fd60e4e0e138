import type { Scope } from '../../policy/policy';
import type { Clause, Condition } from './clauses';
import type { Sources } from './sources';

/** What the clauses of a cycle need written, of all that lies outside it. */
export interface ClauseWriter {
  readonly sources: Sources;
  define(definition: string): void;
  bind(clause: Clause, set: string, test?: (id: string) => string): void;
  given(clause: Clause, grounds: Condition[], cycle: readonly Clause[]): string;
  any(scope: Scope, conditions: readonly Condition[], id: string): string;
}

/** The clauses that a condition names, once for each time that it does. */
export function clausesIn(condition: Condition): Clause[] {
  if (condition.kind === 'all') return condition.parts.flatMap(clausesIn);
  return 'clause' in condition ? [condition.clause] : [];
}

/** All that a clause's grounds rest on, at any remove. It is among them only if it recurs. */
export function premisesOf(clause: Clause): Set<Clause> {
  const found = new Set(clause.grounds.flatMap(clausesIn));
  // A Set's iterator also visits what is added meanwhile.
  for (const { grounds } of found) for (const next of grounds.flatMap(clausesIn)) found.add(next);
  return found;
}

/** The clauses that rest on this one and it on them. Start-up has refused that through `unless`. */
export function cycleOf(clause: Clause): Clause[] {
  return [...premisesOf(clause)].filter((other) => premisesOf(other).has(clause));
}

/** How many parts of a condition lead back into a cycle. */
export function recurrences(condition: Condition, cycle: readonly Clause[]): number {
  return clausesIn(condition).filter((clause) => cycle.includes(clause)).length;
}

/** Whether a platform role gives it, whatever the object. */
export function isOutright({ grounds }: Clause): boolean {
  return grounds.some(({ kind }) => kind === 'always');
}
