import type { Role, Scope, Term } from '../policy/policy';

/** What an object comes to for a caller, once its links, flags and `unless` have had their say. */
export interface Outcome {
  readonly roles: readonly string[];
  /** Whether the scope's `unless` holds. */
  readonly isShutOut: boolean;
}

/** The facts that are fixed. Flags and links never are. */
export interface Known {
  readonly isGuest: boolean;
  readonly platformRoles?: readonly string[];
  /** The roles that the caller's membership gives, on the object that a guard in this scope names. */
  readonly membership?: { readonly scope: Scope; readonly roles: readonly string[] };
}

/** How a term is being read. */
interface Reading {
  /** Whether what is open is taken to hold. Each `unless` turns this round. */
  readonly mayHold: boolean;
  /** Whether this is the guard's own object, and not one that a link leads to. */
  readonly isHere: boolean;
  readonly isInsideUnless: boolean;
  /** No role can vouch for itself. */
  readonly path: readonly Role[];
}

/**
 * Every role that the caller could have (`most`), or has for sure (`least`), whatever the open facts
 * are. No one set of facts would do for that, because a flag that gives one role can take another.
 * Each term is judged by itself, so `most` can hold a role whose terms contradict one another.
 */
export function boundOf(side: 'least' | 'most', known: Known): (scope: Scope) => Outcome {
  function has(role: Role, reading: Reading): boolean {
    const { mayHold, isHere, isInsideUnless, path } = reading;
    if (path.includes(role) || (known.isGuest && !role.guests && !isInsideUnless)) return false;
    const { membership } = known;
    const isFixed = isHere && membership?.scope === role.scope;
    const isMember = isFixed ? membership.roles.includes(role.name) : mayHold && !known.isGuest;
    const below = { ...reading, path: [...path, role] };
    return (
      (isMember || role.grounds.some((term) => holds(term, below))) &&
      !objects(role.unless, reading)
    );
  }

  function objects(terms: readonly Term[], { mayHold, isHere }: Reading): boolean {
    const opposite = { mayHold: !mayHold, isHere, isInsideUnless: true, path: [] };
    return terms.some((term) => holds(term, opposite));
  }

  function holds(term: Term, reading: Reading): boolean {
    const { mayHold, isHere, path } = reading;
    switch (term.kind) {
      case 'flag':
        return mayHold;
      case 'platform':
        return known.platformRoles?.some((name) => term.role.givenBy.has(name)) ?? mayHold;
      case 'all':
        return term.terms.every((part) => holds(part, reading));
      case 'role':
        return has(term.role, reading);
      case 'link':
        return mayHold && has(term.role, { ...reading, isHere: false, path: isHere ? [] : path });
    }
  }

  const start = { mayHold: side === 'most', isHere: true, isInsideUnless: false, path: [] };
  const outcomes = new Map<Scope, Outcome>();
  return (scope) => {
    const outcome = outcomes.get(scope) ?? {
      roles: [...scope.roles.values()].filter((role) => has(role, start)).map(({ name }) => name),
      isShutOut: objects(scope.unless, start),
    };
    outcomes.set(scope, outcome);
    return outcome;
  };
}
