import { Evaluator } from './evaluator';
import { isPerson, listRoles, type Actor, type Facts, type Relations } from './facts';
import type { Scope } from './policy';

export function evaluatorFor(actor: Actor | null): Evaluator {
  return new Evaluator(actor && isPerson(actor) ? listRoles(actor.role) : [], actor === null);
}

/** Facts without relations are about an object that has no flag and no link, if they name one. */
export function relationsIn(scope: Scope, { actor, id, membership, relations }: Facts): Relations {
  if (relations) return relations;
  const roles = listRoles(membership?.role);
  const exists = membership !== undefined;
  const node = { scope, id: id ?? '', exists, roles, flags: [], links: new Map() };
  return { node, evaluator: evaluatorFor(actor) };
}

/** The same facts, with the roles that the caller has in the end, and without what is taken away. */
export function withDerivedRoles(scope: Scope, facts: Facts): Facts {
  if (scope.isFlat) return facts;
  const { node, evaluator } = relationsIn(scope, facts);
  const role = [...scope.roles.values()]
    .filter((candidate) => evaluator.settled(candidate, node).because)
    .map(({ name }) => name);
  const { actor, id, membership, location } = facts;
  const isShutOut = !node.exists || evaluator.objection(scope.unless, node) !== undefined;
  return {
    actor,
    id,
    membership: { role, owner: !isShutOut && membership?.owner, withheld: membership?.withheld },
    location: location && (isShutOut || !actor) ? { ...location, grants: [] } : location,
  };
}
