import type { GraphQLNamedType, GraphQLObjectType } from 'graphql';
import type { Guard } from '../../directives/plan';
import type { Actor, Facts } from '../../policy/facts';

/** A room, tenant, dashboard, … that a guard has already asked about, on the way to an object. */
export interface Clue {
  /** The name of its scope, or of its locator. */
  readonly noun: string;
  readonly id: string;
  /** Whether the operation names it, and has led to one object since. That may be the thing itself. */
  readonly isNamed: boolean;
}

/** All that is known of an object which no resolver has returned. */
export interface Evidence {
  readonly type: GraphQLObjectType;
  readonly clues: readonly Clue[];
  /** The argument of a field such as `user(id:)`, which is called as its type is. */
  readonly askedId?: string;
}

/** The type that is always the caller's own account. */
const VIEWER = 'Viewer';
/** Types that only wrap what their field is about. */
const WRAPPER = /(Connection|Edge|Payload)$/;

/** The id that a guard would read from the object, where that is evident. */
export function evidentId(
  guard: Guard,
  { type, clues, askedId }: Evidence,
  actor: Actor | null,
): string | undefined {
  const key = guard.id?.keys.join('.');
  if (guard.rule.kind === 'self') {
    if (key !== 'id') return undefined;
    return type.name === VIEWER ? actor?.id : askedId;
  }
  const noun = nounOf(guard);
  const isItself = key === 'id' && isCalled(type, noun);
  if (!isItself && key !== `${noun}Id`) return undefined;
  const fitting = clues.filter((clue) => clue.noun === noun && (clue.isNamed || !isItself));
  // A field that is guarded on two rooms does not say which one it answers with.
  const [id, rival] = new Set(fitting.map((clue) => clue.id));
  return rival === undefined ? id : undefined;
}

/** What a guard that has passed says of the objects below its field. */
export function cluesFrom(guard: Guard, { id, location }: Facts): Clue[] {
  const { rule } = guard;
  if (rule.kind !== 'scope' || id === undefined) return [];
  const own = { noun: nounOf(guard), id, isNamed: guard.id?.from !== 'parent' };
  return location ? [own, { noun: rule.scope.name, id: location.id, isNamed: false }] : [own];
}

/**
 * What an object hands down to all of its fields. A room's fields are about that room; a message's
 * need not be, since one of them could lead to its author's other messages.
 */
export function cluesBelow({ type, clues }: Evidence): readonly Clue[] {
  if (WRAPPER.test(type.name)) return clues;
  return clues.filter(({ noun, isNamed }) => isNamed && isCalled(type, noun)).map(unnamed);
}

export function unnamed(clue: Clue): Clue {
  return { ...clue, isNamed: false };
}

function nounOf({ rule, via }: Guard): string {
  return via ?? (rule.kind === 'scope' ? rule.scope.name : 'account');
}

export function isCalled(type: GraphQLNamedType, noun: string): boolean {
  return type.name.toLowerCase() === noun.toLowerCase();
}
