// The rules of links, flags, `unless` and guests, written for clarity alone. It imports nothing.

/** `objects[scope][id]` is `{ links, flags, members: { <user>: { role, owner } } }`, or absent. */
export function modelOf(policy, objects, user) {
  const definitionOf = (scope, role) => {
    const written = (scope === 'platform' ? policy.platform : policy.scopes[scope]).roles[role];
    return Array.isArray(written) ? { grants: written } : written;
  };
  const parentsOf = (scope, role) => [definitionOf(scope, role).inherits ?? []].flat();
  const includes = (scope, role, other) =>
    role === other || parentsOf(scope, role).some((parent) => includes(scope, parent, other));
  const namesIn = (terms = []) => terms.flatMap((term) => (term.all ? namesIn(term.all) : [term]));
  /** Whether some terms of one scope name a role of another, or of the same. */
  const names = (terms, from, scope, role) =>
    namesIn(terms).some((name) => {
      const [link, linked] = name.split('.');
      if (linked === undefined) return from === scope && name === role;
      return policy.scopes[from].links?.[link] === scope && linked === role;
    });

  /** `visiting` is the path so far, on which no role can vouch for itself. */
  function has(scope, id, role, isInUnless, visiting = []) {
    const [object, here] = [objects[scope][id], `${scope} ${id} ${role}`];
    const { heldBy = [], unless = [], guests } = definitionOf(scope, role);
    if (!object || visiting.includes(here) || (!user && !guests && !isInUnless)) return false;
    const below = [...visiting, here];
    const heirs = Object.keys(policy.scopes[scope].roles).filter((other) =>
      parentsOf(scope, other).includes(role),
    );
    const isGiven =
      [object.members[user?.id]?.role].flat().includes(role) ||
      [...heirs, ...heldBy].some((term) => holds(term, scope, id, isInUnless, below));
    const ofScope = policy.scopes[scope].unless ?? [];
    const against = [...unless, ...(names(ofScope, scope, scope, role) ? [] : ofScope)];
    return isGiven && !against.some((term) => holds(term, scope, id, true, []));
  }

  function holds(term, scope, id, isInUnless, visiting) {
    if (term.all) return term.all.every((part) => holds(part, scope, id, isInUnless, visiting));
    const [link, role] = term.split('.');
    const { links = {}, flags = [] } = policy.scopes[scope];
    if (link === 'platform') {
      return !!user && !user.kind && !!user.role && includes('platform', user.role, role);
    }
    if (role === undefined) {
      return flags.includes(term)
        ? objects[scope][id].flags.includes(term)
        : has(scope, id, term, isInUnless, visiting);
    }
    const targets = objects[scope][id].links[link];
    return targets.some((target) => has(links[link], target, role, isInUnless, visiting));
  }

  const rolesOn = (scope, id) =>
    Object.keys(policy.scopes[scope].roles).filter((role) => has(scope, id, role, false));
  const owns = (scope, id) =>
    objects[scope][id]?.members[user?.id]?.owner === true &&
    !(policy.scopes[scope].unless ?? []).some((term) => holds(term, scope, id, true, []));
  const onlyBars = (scope, role) =>
    Object.keys(policy.scopes[scope].roles).every(
      (other) => !includes(scope, role, other) || !definitionOf(scope, other).grants?.length,
    ) &&
    Object.entries(policy.scopes).some(([from, { unless = [], roles }]) => {
      const all = [...unless, ...Object.values(roles).flatMap((one) => one.unless ?? [])];
      return names(all, from, scope, role);
    });

  return {
    rolesOn,
    capabilitiesOn: (scope, id) => [
      ...new Set([
        ...rolesOn(scope, id).flatMap((role) => definitionOf(scope, role).grants ?? []),
        ...(owns(scope, id) ? (policy.scopes[scope].owner ?? []) : []),
      ]),
    ],
    isMember: (scope, id) => owns(scope, id) || rolesOn(scope, id).some((r) => !onlyBars(scope, r)),
  };
}
