import { isPerson, type Actor, type Facts, type Roles } from './facts';
import type { Capability, Scope } from './policy';
import { holding, type Rule, type ScopeRule } from './rules';
import { withDerivedRoles } from './standing';
import { closureOf } from './terms';
import { allowed, denied, type Verdict } from './verdicts';

/** The one place where permission is decided. It is pure: facts in, a verdict and its reason out. */
export function decide(rule: Rule, facts: Facts): Verdict {
  const { actor } = facts;
  if (actor === null) return decideForGuest(rule, facts);

  switch (rule.kind) {
    case 'scope':
      return overrides(actor, rule.override) ? allowed.override : decideInScope(rule, facts);
    case 'platform':
      if (!isPerson(actor)) return denied.machine(rule);
      return anyRoleIn(rule.capability.holders, actor.role)
        ? allowed.role
        : denied.missing(rule.capability);
    case 'self':
      if (!actsAsUser(actor, facts)) return denied.machine(rule);
      if (facts.id === actor.id) return allowed.self;
      return overrides(actor, rule.override) ? allowed.override : denied.notSelf(rule);
    case 'authenticated':
      return actsAsUser(actor, facts) ? allowed.signedIn : denied.machine(rule);
    case 'admits':
      return isPerson(actor) || rule.machines.some((kind) => kind === actor.kind)
        ? allowed.admitted
        : denied.machine(rule);
  }
}

/** Every capability of a scope that `decide` allows on these facts. */
export function capabilitiesHeld(scope: Scope, facts: Facts): string[] {
  return [...scope.capabilities.values()]
    .filter((capability) => decide(holding(scope, capability), facts).allowed)
    .map((capability) => capability.name);
}

/**
 * The roles that `decide` allows a capability by themselves.
 *
 * @throws TypeError if an `unless` can take it away, since no list of roles can then tell.
 */
export function rolesHolding(scope: Scope, capability: Capability): string[] {
  const granting = [...scope.roles.values()].filter(({ name }) => capability.grantedBy.has(name));
  const behind = [...closureOf(granting, ({ grounds }) => grounds)];
  if ([scope, ...behind].some(({ unless }) => unless.length > 0)) {
    throw new TypeError(
      `An "unless" can take "${capability.name}" away, so roles alone do not tell who holds it. ` +
        'Use "filter" instead.',
    );
  }
  const rule = holding(scope, capability);
  return [...scope.ranks.keys()].filter((role) => {
    // A scope's role must not pass for the platform's role of the same name.
    const actor = { id: '', role: rule.kind === 'platform' ? role : null };
    return decide(rule, { actor, membership: { role } }).allowed;
  });
}

/** Whether a guard's `override` passes, which spares loading the membership. */
export function overrides(actor: Actor, override: Capability | undefined): boolean {
  return override !== undefined && isPerson(actor) && anyRoleIn(override.holders, actor.role);
}

function decideForGuest(rule: Rule, facts: Facts): Verdict {
  if (rule.kind === 'admits') return allowed.admitted;
  const verdict = isOpenToGuests(rule) ? decideInScope(rule, facts) : undefined;
  return verdict?.allowed ? verdict : denied.signedOut(rule);
}

/** Whether a signed-out caller could pass, which is when facts are worth loading for one. */
export function isOpenToGuests(rule: Rule): rule is ScopeRule {
  if (rule.kind !== 'scope' || !rule.scope.hasGuests || rule.owner) return false;
  const { scope, capability } = rule;
  return [...scope.roles.values()].some(
    ({ name, guests }) => guests && (!capability || capability.grantedBy.has(name)),
  );
}

function decideInScope(rule: ScopeRule, given: Facts): Verdict {
  const facts = withDerivedRoles(rule.scope, given);
  const verdict = decideDemand(rule, facts);
  const needs = facts.location?.needs;
  if (!verdict.allowed || !needs) return verdict;

  for (const name of needs) {
    const capability = rule.scope.capabilities.get(name);
    const further = capability
      ? decideCapability(rule, capability, facts)
      : denied.undefinedCapability(rule.scope, name);
    if (!further.allowed) return further;
  }
  return verdict;
}

function decideDemand(rule: ScopeRule, facts: Facts): Verdict {
  if (rule.owner && facts.membership?.owner !== true) {
    return isMember(rule.scope, facts) ? denied.notOwner(rule) : denied.stranger(rule);
  }
  if (rule.capability) return decideCapability(rule, rule.capability, facts);
  if (rule.owner) return allowed.owner;
  return isMember(rule.scope, facts) ? allowed.member : denied.stranger(rule);
}

function decideCapability(rule: ScopeRule, capability: Capability, facts: Facts): Verdict {
  const held = groundForHolding(capability, facts);
  if (!held) {
    return isMember(rule.scope, facts) ? denied.missing(capability) : denied.stranger(rule);
  }
  const reason = facts.membership?.withheld?.[capability.name];
  return typeof reason === 'string' ? denied.withheld(capability, reason) : held;
}

function groundForHolding(capability: Capability, facts: Facts): Verdict | undefined {
  if (anyRoleIn(capability.grantedBy, facts.membership?.role)) return allowed.role;
  if (capability.heldByOwner && facts.membership?.owner === true) return allowed.owner;
  return facts.location?.grants?.includes(capability.name) ? allowed.grant : undefined;
}

/** A role that the policy does not know makes nobody a member. */
function isMember(scope: Scope, { membership }: Facts): boolean {
  return membership?.owner === true || anyRoleIn(scope.memberRoles, membership?.role);
}

function anyRoleIn(known: { has(role: string): boolean }, roles: Roles | undefined): boolean {
  if (typeof roles === 'string') return known.has(roles);
  return roles != null && roles.some((role) => known.has(role));
}

function actsAsUser(actor: Actor, { admitsAgents }: Facts): boolean {
  return isPerson(actor) || (actor.kind === 'agent' && admitsAgents === true);
}
