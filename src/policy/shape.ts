import { CheckError, type Place, type Problem } from '../errors/problems';
import { describeValue, didYouMean, oneOf } from '../errors/wording';

export type Path = readonly (string | number)[];

/** Records one mistake in a policy, so that all of them can be reported together. */
export type Report = (path: Path, message: string) => void;

/** @throws CheckError with every mistake that `read` reports. */
export function collectMistakes<Result>(
  placeOf: ((path: Path) => Place) | undefined,
  read: (report: Report) => Result,
): Result {
  const problems: Problem[] = [];
  const result = read((path, message) => {
    problems.push({
      severity: 'error',
      code: 'INVALID_POLICY',
      message: `${path.join('.') || 'policy'}: ${message}`,
      place: placeOf?.(path),
    });
  });
  if (problems.length > 0) throw new CheckError(problems);
  return result;
}

/** The entries of a mapping. An absent one is empty; with `keys`, no other key is accepted. */
export function readMapping(
  value: unknown,
  path: Path,
  report: Report,
  keys?: readonly string[],
): Map<string, unknown> {
  if (value == null) return new Map();
  if (typeof value !== 'object' || Array.isArray(value)) {
    report(path, `Expected a mapping, but got ${describeValue(value)}.`);
    return new Map();
  }
  const entries = new Map<string, unknown>(Object.entries(value));
  for (const key of entries.keys()) {
    if (keys && !keys.includes(key)) {
      const advice = didYouMean(key, keys) || ` Expected ${oneOf(keys.map(describeValue))}.`;
      report([...path, key], `Unknown key "${key}".${advice}`);
    }
  }
  return entries;
}

/** A list of names. Nested lists are flattened, so that a YAML alias can stand among them. */
export function readNames(value: unknown, path: Path, report: Report): string[] {
  if (value == null) return [];
  if (!Array.isArray(value)) {
    report(path, `Expected a list of names, but got ${describeValue(value)}.`);
    return [];
  }
  return value.flatMap((name: unknown, index) => {
    if (Array.isArray(name)) return readNames(name, [...path, index], report);
    if (typeof name !== 'string' || !/^[^\s,]+$/.test(name)) {
      const got = describeValue(name);
      report([...path, index], `Expected a name without spaces or commas, but got ${got}.`);
      return [];
    }
    if (value.indexOf(name) < index) report([...path, index], `"${name}" is listed twice.`);
    return [name];
  });
}
