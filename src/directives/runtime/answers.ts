import { describeValue, oneOf } from '../../errors/wording';
import { MACHINE_KINDS, type Actor, type Location, type Membership } from '../../policy/facts';

// What the user's functions return is checked, because a near miss must deny and say why.

type Fields = Readonly<Record<string, unknown>>;

function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isNames(value: unknown): boolean {
  return value == null || (Array.isArray(value) && value.every((name) => typeof name === 'string'));
}

function isRoles(value: unknown): boolean {
  return typeof value === 'string' || isNames(value);
}

function isId(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}

function isReasons(value: unknown): boolean {
  if (value == null) return true;
  // A Map or a Set has no entries of its own, and would withhold nothing.
  if (!isRecord(value) || Symbol.iterator in value) return false;
  return Object.values(value).every((reason) => reason === undefined || typeof reason === 'string');
}

function fieldsOf(answer: unknown, source: string, names: string): Fields {
  if (isRecord(answer)) return answer;
  throw new TypeError(
    `Expected ${source} to give null or { ${names} }, but got ${describeValue(answer)}.`,
  );
}

function misfit(source: string, key: string, expected: string, value: unknown): TypeError {
  return new TypeError(
    `Expected ${source} to give "${key}" as ${expected}, but got ${describeValue(value)}.`,
  );
}

const ID = 'a string that is not empty';
const ROLES = 'a string, a list of strings or null';
const NAMES = 'a list of strings';
const REASONS = 'an object of reasons by capability';

const KINDS: readonly unknown[] = ['user', ...MACHINE_KINDS];

// Each of these casts an answer whose fields it has just checked.

export function asActor(answer: unknown, source: string): Actor | null {
  if (answer == null) return null;
  const { id, role, kind } = fieldsOf(answer, source, 'id, role, kind');
  if (!isId(id)) throw misfit(source, 'id', ID, id);
  if (!isRoles(role)) throw misfit(source, 'role', ROLES, role);
  if (kind !== undefined && !KINDS.includes(kind)) {
    throw misfit(source, 'kind', oneOf(KINDS.map(describeValue)), kind);
  }
  return answer as Actor;
}

export function asMembership(answer: unknown, source: string): Membership | null {
  if (answer == null) return null;
  const { role, owner, withheld } = fieldsOf(answer, source, 'role, owner, withheld');
  if (!isRoles(role)) throw misfit(source, 'role', ROLES, role);
  if (typeof (owner ?? false) !== 'boolean') throw misfit(source, 'owner', 'a boolean', owner);
  if (!isReasons(withheld)) throw misfit(source, 'withheld', REASONS, withheld);
  return answer as Membership;
}

export function asLocation(answer: unknown, source: string): Location | null {
  if (answer == null) return null;
  const { id, needs, grants } = fieldsOf(answer, source, 'id, needs, grants');
  if (!isId(id)) throw misfit(source, 'id', ID, id);
  if (!isNames(needs)) throw misfit(source, 'needs', NAMES, needs);
  if (!isNames(grants)) throw misfit(source, 'grants', NAMES, grants);
  return answer as Location;
}
