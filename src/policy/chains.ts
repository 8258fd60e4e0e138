import { decide } from './decide';
import type { Evidence, Goal, GraphNode } from './evaluator';
import type { Facts } from './facts';
import type { Role } from './policy';
import type { Rule, ScopeRule } from './rules';
import { relationsIn } from './standing';
import type { Verdict } from './verdicts';

/** A chain can wind through every object that was loaded, and would then overflow the stack. */
const MAX_TRACED = 300;

/**
 * `decide`, with the chain of roles and links in the message, or the `unless` that stopped it. That
 * names objects which the caller has not asked about, so it is not for clients.
 */
export function explainDecision(rule: Rule, facts: Facts): Verdict {
  const verdict = decide(rule, facts);
  if (rule.kind !== 'scope' || rule.scope.isFlat) return verdict;
  if (!verdict.allowed) {
    const obstacle = obstacleTo(rule, facts);
    return obstacle ? { ...verdict, message: `${obstacle}. ${verdict.message}` } : verdict;
  }
  const held = goalsOf(rule, facts).find(({ because }) => because);
  const isByRole = held && (verdict.reason === 'ROLE' || verdict.reason === 'MEMBER');
  return isByRole ? { ...verdict, message: `You are ${describe([held])}.` } : verdict;
}

/** One for each role that would pass the rule. */
function goalsOf({ scope, capability }: ScopeRule, facts: Facts): Goal[] {
  const { node, evaluator } = relationsIn(scope, facts);
  const passing = capability?.grantedBy ?? scope.memberRoles;
  return [...scope.roles.values()]
    .filter(({ name }) => passing.has(name))
    .map((role) => evaluator.settled(role, node));
}

function obstacleTo(rule: ScopeRule, facts: Facts): string | undefined {
  const relations = relationsIn(rule.scope, facts);
  const { node, evaluator } = relations;
  const goals = new Set(goalsOf(rule, { ...facts, relations }));
  // Something else has refused, such as `withheld`.
  if ([...goals].some(({ because }) => because)) return undefined;

  // A Set's iterator also visits what is added meanwhile, so the nearest is found first.
  for (const goal of goals) {
    if (goal.stoppedBy) {
      return `${describeRole(goal.role, goal.node)} is taken away by an "unless": ${describe(goal.stoppedBy)}`;
    }
    for (const premise of evaluator.premises(goal)) if (!premise.because) goals.add(premise);
  }
  const objection = evaluator.objection(rule.scope.unless, node);
  return objection && `All in ${nameOf(node)} is taken away by an "unless": ${describe(objection)}`;
}

/** "READER of doc 7, as VIEWER of folder 3, as MEMBER of team design". A role is traced once. */
function describe(evidence: Evidence, traced = new Set<Goal>()): string {
  const parts = evidence.map((part) => {
    if (part.kind === 'flag') return `${nameOf(part.node)} is ${part.name}`;
    if (part.kind === 'platform') return `${part.name} of the platform`;
    const role = describeRole(part.role, part.node);
    if (!part.because?.length || traced.has(part)) return role;
    if (traced.size === MAX_TRACED) return `${role}, and so on`;
    return `${role}, as ${describe(part.because, traced.add(part))}`;
  });
  return parts.length > 1 ? `(${parts.join('; and ')})` : parts.join();
}

function describeRole(role: Role, node: GraphNode): string {
  return `${role.name} of ${nameOf(node)}`;
}

function nameOf({ scope, id }: GraphNode): string {
  return `${scope.name} ${id}`;
}
