import { UsherError } from '../errors/usher-error';
import { describeValue, didYouMean, oneOf } from '../errors/wording';

export const PLATFORM = 'platform';

export interface Capability {
  readonly name: string;
  readonly scope: string;
  /** The roles that hold it, with inheritance resolved. */
  readonly holders: ReadonlySet<string>;
  readonly heldByOwner: boolean;
}

export interface Scope {
  readonly name: string;
  /** Every role, with its rank. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly capabilities: ReadonlyMap<string, Capability>;
  /** The reason with which those who are no members are refused. */
  readonly stranger: string;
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
