import { closest, distance } from 'fastest-levenshtein';

const alternatives = new Intl.ListFormat('en', { type: 'disjunction' });

/** "A, B, or C" */
export function oneOf(names: Iterable<string>): string {
  return alternatives.format(names);
}

/** "A, B, C, and 4 more" */
export function someOf(names: readonly string[]): string {
  const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return new Intl.ListFormat('en').format(shown);
}

/** A sentence to append to a message about a misspelt name, or nothing if no name is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const candidates = [...known];
  if (candidates.length === 0) return '';
  const nearest = closest(name, candidates);
  const isNear = distance(name.toLowerCase(), nearest.toLowerCase()) <= name.length * 0.6 + 1;
  return isNear ? ` Did you mean "${nearest}"?` : '';
}

/** Names a value that arrived in place of another, without printing what an object holds. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
