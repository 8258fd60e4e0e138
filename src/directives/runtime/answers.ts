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

type Shape = Readonly<Record<string, readonly [(value: unknown) => boolean, expected: string]>>;

function checker<Answer>(shape: Shape): (answer: unknown, source: string) => Answer | null {
  const fields = Object.entries(shape);
  return (answer, source) => {
    if (answer == null) return null;
    if (!isRecord(answer)) {
      const expected = `null or { ${Object.keys(shape).join(', ')} }`;
      throw new TypeError(
        `Expected ${source} to give ${expected}, but got ${describeValue(answer)}.`,
      );
    }
    for (const [key, [isValid, expected]] of fields) {
      if (isValid(answer[key])) continue;
      throw new TypeError(
        `Expected ${source} to give "${key}" as ${expected}, but got ${describeValue(answer[key])}.`,
      );
    }
    return answer as Answer; // Each of its fields has just been checked.
  };
}

const ID = [isId, 'a string that is not empty'] as const;
const ROLES = [isRoles, 'a string, a list of strings or null'] as const;
const NAMES = [isNames, 'a list of strings'] as const;

const KINDS: readonly unknown[] = ['user', ...MACHINE_KINDS];

export const asActor = checker<Actor>({
  id: ID,
  role: ROLES,
  kind: [(value) => value === undefined || KINDS.includes(value), oneOf(KINDS.map(describeValue))],
});

export const asMembership = checker<Membership>({
  role: ROLES,
  owner: [(value) => value == null || typeof value === 'boolean', 'a boolean'],
  withheld: [isReasons, 'an object of reasons by capability'],
});

export const asLocation = checker<Location>({ id: ID, needs: NAMES, grants: NAMES });
