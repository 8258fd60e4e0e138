import type { ErrorCode, UsherError } from '../errors/usher-error';
import { describeUndefined, type Capability, type Scope } from './policy';
import type { Rule, ScopeRule } from './rules';

export interface Allowance {
  readonly allowed: true;
  readonly reason: string;
  readonly message: string;
}

export interface Denial {
  readonly allowed: false;
  readonly code: ErrorCode;
  readonly reason: string;
  readonly message: string;
  /** The scope and the capability that were missing. */
  readonly scope?: string;
  readonly capability?: string;
}

export type Verdict = Allowance | Denial;

const allow = (reason: string, message: string): Allowance =>
  Object.freeze({ allowed: true, reason, message });

export const allowed = {
  signedIn: allow('SIGNED_IN', 'You are signed in.'),
  admitted: allow('ADMITTED', 'This field admits your kind of caller.'),
  self: allow('SELF', 'It belongs to you.'),
  member: allow('MEMBER', 'You are a member.'),
  role: allow('ROLE', 'Your role holds the capability.'),
  owner: allow('OWNER', 'You are the owner.'),
  grant: allow('GRANT', 'This object grants you the capability.'),
  override: allow('OVERRIDE', 'Your platform role overrides this guard.'),
};

function deny(
  code: ErrorCode,
  reason: string,
  message: string,
  scope?: string,
  capability?: string,
): Denial {
  return { allowed: false, code, reason, message, scope, capability };
}

function denyRule(rule: Rule, code: ErrorCode, reason: string, message: string): Denial {
  if (rule.kind === 'scope') {
    return deny(code, reason, message, rule.scope.name, rule.capability?.name);
  }
  return rule.kind === 'platform'
    ? deny(code, reason, message, rule.capability.scope, rule.capability.name)
    : deny(code, reason, message);
}

function describeHolders({ holders, heldByOwner }: Capability): string {
  return [...holders, ...(heldByOwner ? ['the owner'] : [])].join(', ');
}

export const denied = {
  signedOut: (rule: Rule): Denial =>
    denyRule(rule, 'UNAUTHENTICATED', 'NOT_SIGNED_IN', 'Sign in to use this field.'),

  machine: (rule: Rule): Denial =>
    denyRule(
      rule,
      'FORBIDDEN',
      'CALLER_NOT_ADMITTED',
      'This field is closed to this kind of key or token. Sign in as a person to use it.',
    ),

  notSelf: (rule: Rule): Denial =>
    denyRule(rule, 'FORBIDDEN', 'NOT_OWNER', 'Only the account that this belongs to may use it.'),

  /** The same for an unknown id and a foreign one, so that it betrays nothing. */
  stranger: (rule: ScopeRule): Denial =>
    denyRule(
      rule,
      'FORBIDDEN',
      rule.scope.stranger,
      `You are not a member of this ${rule.scope.name}. Check the id, or ask to be let in.`,
    ),

  notOwner: (rule: ScopeRule): Denial =>
    denyRule(
      rule,
      'FORBIDDEN',
      'NOT_OWNER',
      `Only the owner of this ${rule.scope.name} may do that.`,
    ),

  missing: (capability: Capability): Denial =>
    deny(
      'FORBIDDEN',
      'MISSING_CAPABILITY',
      `You need the ${capability.scope} capability "${capability.name}", ` +
        `which is held by: ${describeHolders(capability)}.`,
      capability.scope,
      capability.name,
    ),

  withheld: ({ scope, name }: Capability, reason: string): Denial =>
    deny(
      'FORBIDDEN',
      reason,
      `"${name}" is withheld from you in this ${scope}: ${reason.toLowerCase().replaceAll('_', ' ')}.`,
      scope,
      name,
    ),

  undefinedCapability: (scope: Scope, name: string): Denial =>
    deny(
      'RBAC_UNDEFINED_ACTION',
      'UNDEFINED_CAPABILITY',
      describeUndefined(scope, name),
      scope.name,
      name,
    ),

  /** The facts could not be loaded, for the reason that the error gives. */
  failed: (rule: Rule, { code, reason, message }: UsherError): Denial =>
    denyRule(rule, code, reason, message),
};
