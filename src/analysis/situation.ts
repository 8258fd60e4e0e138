import { explainDecision } from '../policy/chains';
import { decide } from '../policy/decide';
import { MACHINE_KINDS, type Facts, type Location, type Membership } from '../policy/facts';
import type { Policy, Scope } from '../policy/policy';
import type { Rule } from '../policy/rules';
import { evaluatorFor } from '../policy/standing';
import type { Verdict } from '../policy/verdicts';
import { boundOf, type Known, type Outcome } from './bounds';
import type { Check } from './gates';
import { graphOf, type SupposedObject } from './supposed-objects';

export const CALLERS = ['signedOut', 'user', ...MACHINE_KINDS] as const;

export type Caller = (typeof CALLERS)[number];

/** How the caller stands to the object that a guard asks about. */
export interface Standing
  extends SupposedObject, Pick<Membership, 'withheld'>, Pick<Location, 'needs' | 'grants'> {
  /** Owns the room or tenant; for `@owner`, is the account. */
  readonly owner?: boolean;
}

/** Facts that are supposed, not loaded. */
export interface Situation {
  readonly caller: Caller;
  readonly platformRoles: readonly string[];
  readonly standingAt: (check: Check) => Standing;
  /** For scopes that are not flat: supposes the outcome, in place of the flags and links behind it. */
  readonly outcomeIn?: (scope: Scope, standing: Standing) => Outcome;
}

/** The tools' only way to a verdict: it hands supposed facts to the engine. */
export function verdictIn(situation: Situation, check: Check, admitsAgents: boolean): Verdict {
  return decide(...supposed(situation, check, admitsAgents));
}

/** The same, with the chain of roles or the `unless` in its message. */
export function explainedIn(situation: Situation, check: Check, admitsAgents: boolean): Verdict {
  return explainDecision(...supposed(situation, check, admitsAgents));
}

function supposed(situation: Situation, check: Check, admitsAgents: boolean): [Rule, Facts] {
  const { rule, via } = check;
  const { caller, platformRoles, outcomeIn } = situation;
  const actor = caller === 'signedOut' ? null : { id: 'caller', role: platformRoles, kind: caller };
  const factsOf = ({ roles, owner, withheld, needs, grants }: Standing): Facts => ({
    actor,
    id: owner ? 'caller' : 'other',
    membership: actor ? { role: roles ?? null, owner, withheld } : { role: roles ?? null },
    location: via === undefined ? undefined : { id: 'other', needs, grants: actor ? grants : [] },
    admitsAgents,
  });

  const standing = situation.standingAt(check);
  if (rule.kind !== 'scope' || rule.scope.isFlat) return [rule, factsOf(standing)];
  if (!outcomeIn) {
    const relations = { node: graphOf(rule.scope, standing), evaluator: evaluatorFor(actor) };
    return [rule, { ...factsOf(standing), relations }];
  }
  // In a flat scope the engine takes roles as they are given, and derives none.
  const flatRule = { ...rule, scope: { ...rule.scope, isFlat: true } };
  const { roles, isShutOut } = outcomeIn(rule.scope, standing);
  return [flatRule, factsOf(isShutOut ? { roles } : { ...standing, roles })];
}

export function passes(
  situation: Situation,
  checks: readonly Check[],
  admitsAgents: boolean,
): boolean {
  return checks.every((check) => verdictIn(situation, check, admitsAgents).allowed);
}

/** What a caller's kind alone tells. */
export function knownOf(caller: Caller): Known {
  return { isGuest: caller === 'signedOut', platformRoles: caller === 'user' ? undefined : [] };
}

/** A caller who has all that helps, and nothing that bars. What they are refused, their kind is. */
export function bestSituation(policy: Policy, caller: Caller): Situation {
  return {
    caller,
    platformRoles: [...policy.platform.ranks.keys()],
    standingAt: ({ rule }) => ({
      owner: true,
      roles: rule.kind === 'scope' ? [...rule.scope.ranks.keys()] : [],
    }),
    outcomeIn: boundOf('most', knownOf(caller)),
  };
}
