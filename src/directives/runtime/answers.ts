import { describeValue, didYouMean, oneOf } from '../../errors/wording';
import { MACHINE_KINDS, type Actor, type Location, type Membership } from '../../policy/facts';
import type { Scope } from '../../policy/policy';
import { toId } from './ids';
import { isPromiseLike } from './maybe-async';

// What the user's functions return is checked, because a near miss must deny and say why.

type Fields = Readonly<Record<string, unknown>>;

/** A promise would pass for an object that is empty, and so blocks nobody. */
function isRecord(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !isPromiseLike(value);
}

/** Where the keys are read one by one. A Map or a Set has none of its own. */
function isMapping(value: unknown): value is Fields {
  return isRecord(value) && !(Symbol.iterator in value);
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
  if (!isMapping(value)) return false;
  return Object.values(value).every((reason) => reason === undefined || typeof reason === 'string');
}

function fieldsOf(answer: unknown, source: string, names: string, fits = isRecord): Fields {
  if (fits(answer)) return answer;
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
const LINKS = 'an object of ids by link';
const IDS = 'an id, a list of ids or null';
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

/** An object's links and flags, once they have been checked. */
export interface LinkedObject {
  readonly links: ReadonlyMap<string, readonly string[]>;
  readonly flags: readonly string[];
}

/** A misspelt name is refused, since it may be that of a block. */
export function asLinkedObject(answer: unknown, source: string, scope: Scope): LinkedObject | null {
  if (answer == null) return null;
  const { links, flags, ...others } = fieldsOf(answer, source, 'links, flags', isMapping);
  const named = links ?? {};
  if (!isMapping(named)) throw misfit(source, 'links', LINKS, links);
  if (!isNames(flags)) throw misfit(source, 'flags', NAMES, flags);
  const set = (flags ?? []) as readonly string[];

  const expectKnown = (noun: string, names: readonly string[], known: readonly string[]): void => {
    const name = names.find((candidate) => !known.includes(candidate));
    if (name === undefined) return;
    throw new TypeError(`${source} gave the unknown ${noun} "${name}".${didYouMean(name, known)}`);
  };
  expectKnown('key', Object.keys(others), ['links', 'flags']);
  expectKnown('link', Object.keys(named), [...scope.links.keys()]);
  expectKnown('flag', set, [...scope.flags]);

  const targetsOf = (name: string): string[] =>
    [named[name]].flat().flatMap((target: unknown) => {
      const id = toId(target);
      if (id === undefined && target != null) throw misfit(source, `links.${name}`, IDS, target);
      return id ?? [];
    });
  return { links: new Map(Object.keys(named).map((name) => [name, targetsOf(name)])), flags: set };
}

export function expectOneEach(
  answers: unknown,
  ids: readonly string[],
  name: string,
): asserts answers is readonly unknown[] {
  if (Array.isArray(answers) && answers.length === ids.length) return;
  throw new TypeError(
    `Expected ${name} to give a list of ${ids.length}, one answer for each id and in their ` +
      `order, but got ${describeValue(answers)}.`,
  );
}
