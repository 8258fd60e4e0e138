import { describeValue, didYouMean } from '../errors/wording';
import { readMapping, readNames, type Path, type Report } from './shape';

/** A role with its inheritance resolved. */
export interface ResolvedRole {
  readonly declared: DeclaredRole;
  readonly rank: number;
  /** Its own name, and those of all that it inherits. */
  readonly lineage: ReadonlySet<string>;
  readonly capabilities: ReadonlySet<string>;
}

export interface DeclaredRole {
  readonly inherits: readonly string[];
  readonly grants: readonly string[];
  readonly rank?: number;
  /** These two are read once every scope is known. */
  readonly heldBy?: unknown;
  readonly unless?: unknown;
  readonly guests?: boolean;
}

export const FLAT_KEYS = ['inherits', 'grants', 'rank'];
export const ROLE_KEYS = [...FLAT_KEYS, 'heldBy', 'unless', 'guests'];

/** Reads a scope's `roles`, and resolves their inheritance. */
export function readRoles(
  value: unknown,
  path: Path,
  keys: readonly string[],
  report: Report,
): Map<string, ResolvedRole> {
  const declared = new Map<string, DeclaredRole>();
  for (const [name, role] of readMapping(value, path, report)) {
    declared.set(name, readRole(role, [...path, name], keys, report));
  }

  const resolved = new Map<string, ResolvedRole>();
  function resolve(name: string, role: DeclaredRole, heirs: readonly string[]): ResolvedRole {
    const known = resolved.get(name);
    if (known) return known;

    const line = [...heirs, name];
    const parents = role.inherits.flatMap((parentName) => {
      const parent = declared.get(parentName);
      if (parent && !line.includes(parentName)) return [resolve(parentName, parent, line)];
      const cycle = [...line.slice(line.indexOf(parentName)), parentName].join(' → ');
      report(
        [...path, name, 'inherits'],
        parent
          ? `Roles inherit in a cycle: ${cycle}. Remove one of these links.`
          : `There is no role "${parentName}" in this scope.${didYouMean(parentName, declared.keys())}`,
      );
      return [];
    });
    const result = {
      declared: role,
      lineage: new Set([name, ...parents.flatMap((parent) => [...parent.lineage])]),
      rank: role.rank ?? Math.max(0, ...parents.map((parent) => parent.rank)),
      capabilities: new Set([
        ...parents.flatMap((parent) => [...parent.capabilities]),
        ...role.grants,
      ]),
    };
    resolved.set(name, result);
    return result;
  }

  return new Map([...declared].map(([name, role]) => [name, resolve(name, role, [])]));
}

export function readRole(
  value: unknown,
  path: Path,
  keys: readonly string[],
  report: Report,
): DeclaredRole {
  if (typeof value !== 'object' || Array.isArray(value)) {
    return { inherits: [], grants: readNames(value, path, report) };
  }
  const role = readMapping(value, path, report, keys);
  const guests = role.get('guests') ?? false;
  if (typeof guests !== 'boolean') {
    report([...path, 'guests'], `Expected true or false, but got ${describeValue(guests)}.`);
  }
  const inherits = role.get('inherits');
  const parents = typeof inherits === 'string' ? [inherits] : inherits;
  return {
    inherits: readNames(parents, [...path, 'inherits'], report),
    grants: readNames(role.get('grants'), [...path, 'grants'], report),
    rank: readRank(role.get('rank'), [...path, 'rank'], report),
    heldBy: role.get('heldBy'),
    unless: role.get('unless'),
    guests: guests === true,
  };
}

function readRank(value: unknown, path: Path, report: Report): number | undefined {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return value;
  if (value != null) {
    report(path, `Expected a whole number from 0 up, but got ${describeValue(value)}.`);
  }
  return undefined;
}
