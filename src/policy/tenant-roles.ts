import { describeValue, oneOf } from '../errors/wording';
import { compilePolicy } from './compile';
import { rolesHolding } from './decide';
import type { CapabilityName } from './definition';
import { TENANT_POLICY } from './generated';
import { capabilityNamed, scopeNamed } from './policy';

export type TenantRole = keyof typeof TENANT_POLICY.scopes.tenant.roles;

export type TenantCapability = CapabilityName<typeof TENANT_POLICY, 'tenant'>;

const scope = scopeNamed(compilePolicy(TENANT_POLICY), 'tenant');

/**
 * Whether a role of the built-in tenants holds a capability. An unknown role holds none.
 *
 * @throws UsherError with the code `RBAC_UNDEFINED_ACTION` if the policy lacks the capability.
 * @example
 * canPerform('dashboard:create', 'EDITOR'); // true
 */
export function canPerform(capability: TenantCapability, role: string | null | undefined): boolean {
  return rolesHolding(scope, capabilityNamed(scope, capability)).some((held) => held === role);
}

/**
 * Whether a tenant role ranks as high as another. Rank grants nothing: decide by `canPerform`.
 *
 * @example
 * isAtLeast('ANALYST', 'EDITOR'); // false
 */
export function isAtLeast(role: string | null | undefined, minimum: TenantRole): boolean {
  const needed = scope.ranks.get(minimum);
  if (needed === undefined) {
    const known = oneOf([...scope.ranks.keys()].map(describeValue));
    throw new TypeError(`Expected the minimum to be ${known}, but got ${describeValue(minimum)}.`);
  }
  return (scope.ranks.get(role ?? '') ?? -1) >= needed;
}
