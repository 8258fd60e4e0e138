import { decide } from '../policy/decide';
import { MACHINE_KINDS, type Location, type Membership } from '../policy/facts';
import type { Policy } from '../policy/policy';
import type { Verdict } from '../policy/verdicts';
import type { Check } from './gates';

export const CALLERS = ['signedOut', 'user', ...MACHINE_KINDS] as const;

export type Caller = (typeof CALLERS)[number];

/** How the caller stands to the object that a guard asks about. */
export interface Standing extends Pick<Membership, 'withheld'>, Pick<Location, 'needs' | 'grants'> {
  readonly roles?: readonly string[];
  /** Owns the room or tenant; for `@owner`, is the account. */
  readonly owner?: boolean;
}

/** Facts that are supposed, not loaded. */
export interface Situation {
  readonly caller: Caller;
  readonly platformRoles: readonly string[];
  readonly standingAt: (check: Check) => Standing;
}

/** The tools' only way to a verdict: it hands supposed facts to the engine. */
export function verdictIn(situation: Situation, check: Check, admitsAgents: boolean): Verdict {
  const { caller, platformRoles } = situation;
  const { roles = null, owner, withheld, needs, grants } = situation.standingAt(check);
  return decide(check.rule, {
    actor: caller === 'signedOut' ? null : { id: 'caller', role: platformRoles, kind: caller },
    id: owner ? 'caller' : 'other',
    membership: { role: roles, owner, withheld },
    location: check.via === undefined ? undefined : { id: 'other', needs, grants },
    admitsAgents,
  });
}

export function passes(
  situation: Situation,
  checks: readonly Check[],
  admitsAgents: boolean,
): boolean {
  return checks.every((check) => verdictIn(situation, check, admitsAgents).allowed);
}

/** A caller who has every role and owns everything. What they are refused, their kind is. */
export function bestSituation(policy: Policy, caller: Caller): Situation {
  return {
    caller,
    platformRoles: [...policy.platform.ranks.keys()],
    standingAt: ({ rule }) => ({
      owner: true,
      roles: rule.kind === 'scope' ? [...rule.scope.ranks.keys()] : [],
    }),
  };
}
