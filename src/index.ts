export { createAuthorizer, type Authorizer } from './directives/authorizer';
export type { AuthorizerOptions, BatchFunction, Decision } from './directives/options';
export { CheckError, type Problem } from './errors/problems';
export { UsherError } from './errors/usher-error';
export type { CapabilityName, PolicyDefinition } from './policy/definition';
export type { Actor, Location, Membership, ObjectFacts } from './policy/facts';
export {
  canPerform,
  isAtLeast,
  type TenantCapability,
  type TenantRole,
} from './policy/tenant-roles';
export type { Verdict } from './policy/verdicts';
export type { Filter } from './sql/options';
