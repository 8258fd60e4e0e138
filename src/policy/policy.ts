import { UsherError } from '../errors/usher-error';
import { describeValue, didYouMean, oneOf } from '../errors/wording';

export const PLATFORM = 'platform';

export interface Capability {
  readonly name: string;
  readonly scope: string;
  /** The roles that hold it, with inheritance resolved. */
  readonly holders: ReadonlySet<string>;
  /** Those of which the caller must have one. Unless its scope is flat, that leaves out their heirs. */
  readonly grantedBy: ReadonlySet<string>;
  readonly heldByOwner: boolean;
}

/** One entry of a `heldBy` or an `unless`. */
export type Term =
  | { readonly kind: 'role'; readonly role: Role }
  | { readonly kind: 'link'; readonly link: string; readonly role: Role }
  | { readonly kind: 'platform'; readonly role: Role }
  | { readonly kind: 'flag'; readonly name: string }
  | { readonly kind: 'all'; readonly terms: readonly Term[] };

export interface Role {
  readonly name: string;
  readonly scope: Scope;
  /** Its own name, and those of the roles that inherit it, at any remove. */
  readonly givenBy: ReadonlySet<string>;
  readonly heldBy: readonly Term[];
  /** All that gives it beside a membership: the roles that inherit it, and `heldBy`. */
  readonly grounds: readonly Term[];
  /** All that takes it away: its own `unless`, and its scope's if that does not name it. */
  readonly unless: readonly Term[];
  readonly guests: boolean;
}

export interface Scope {
  readonly name: string;
  /** Every role, with its rank. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly capabilities: ReadonlyMap<string, Capability>;
  /** The reason with which those who are no members are refused. */
  readonly stranger: string;
  readonly roles: ReadonlyMap<string, Role>;
  /** All roles but those that grant nothing and are named in an `unless`. */
  readonly memberRoles: ReadonlySet<string>;
  readonly links: ReadonlyMap<string, Scope>;
  readonly flags: ReadonlySet<string>;
  readonly unless: readonly Term[];
  /** Whether a membership alone decides here: it has no link, flag, `heldBy` or `unless`. */
  readonly isFlat: boolean;
  readonly hasGuests: boolean;
  /** The scopes that a decision here rests on, each with the links that it follows from there. */
  readonly reach: ReadonlyMap<Scope, ReadonlySet<string>>;
}

/** A checked policy, arranged for look-up. */
export interface Policy {
  readonly platform: Scope;
  readonly scopes: ReadonlyMap<string, Scope>;
}

export function scopeNamed(policy: Policy, name: string): Scope {
  const scope = name === PLATFORM ? policy.platform : policy.scopes.get(name);
  if (scope) return scope;
  const known = oneOf([PLATFORM, ...policy.scopes.keys()].map(describeValue));
  throw new TypeError(`Expected the scope to be ${known}, but got ${describeValue(name)}.`);
}

export function capabilityNamed(scope: Scope, name: string): Capability {
  const capability = scope.capabilities.get(name);
  if (capability) return capability;
  throw new UsherError(
    'RBAC_UNDEFINED_ACTION',
    'UNDEFINED_CAPABILITY',
    describeUndefined(scope, name),
    { scope: scope.name, capability: name },
  );
}

export function describeUndefined(scope: Scope, name: string): string {
  const suggestion = didYouMean(name, scope.capabilities.keys());
  return `The policy defines no ${scope.name} capability "${name}".${suggestion}`;
}
