import type { Policy, Role, Scope, Term } from '../policy/policy';
import type { Path } from '../policy/shape';
import { describeTerm, leavesOf, rolesIn } from '../policy/terms';

/** A change in how a role comes about, by which somebody could get further than before. */
export interface Opening {
  readonly name: string;
  readonly who: readonly string[];
  readonly scope: string;
  /** Where it stands within its scope's definition. */
  readonly path: Path;
}

/**
 * Compares, term by term, how two policies give and take away the roles that guards rest on. If it
 * finds nothing, then on any data nobody has such a role under `policy` who lacks it under `other`.
 */
export function openingsIn(policy: Policy, other: Policy): Opening[] {
  // More of a `helping` role lets more callers in, and so does less of a `barring` one.
  const [helping, barring] = [new Map<Role, Role>(), new Map<Role, Role>()];
  const found: Opening[] = [];

  function visit(seen: Map<Role, Role>, roles: readonly Role[]): void {
    const [rival, opposite] = seen === helping ? [other, barring] : [policy, helping];
    for (const role of roles) {
      // A role that only one side has shows at the guard, or in the term, that names it.
      const namesake = rival.scopes.get(role.scope.name)?.roles.get(role.name);
      if (!namesake || seen.has(role)) continue;
      seen.set(role, namesake);
      visit(seen, rolesIn(role.grounds));
      visit(opposite, rolesIn(namesake.unless));
    }
  }

  for (const scope of policy.scopes.values()) {
    const namesake = other.scopes.get(scope.name);
    // Where a membership alone decides, the guards and capabilities tell the whole story.
    if (!namesake || (scope.isFlat && namesake.isFlat)) continue;
    const members = [...scope.roles.values()].filter(({ name }) => scope.memberRoles.has(name));
    visit(helping, members);
    visit(barring, rolesIn(namesake.unless));
    const name = `what owning, or a locator, gives in a ${scope.name}`;
    const who = letIn(scope, scope.unless, namesake, namesake.unless);
    found.push({ name, who, scope: scope.name, path: [] });
  }
  for (const [role, namesake] of helping) {
    const guests = role.guests && !namesake.guests ? ['anyone signed out, as a guest'] : [];
    found.push({
      name: nameOf(role),
      who: [...newHolders(role, namesake), ...guests],
      ...siteOf(role),
    });
  }
  for (const [role, namesake] of barring) {
    const name = `what ${nameOf(role)} takes away`;
    found.push({ name, who: newHolders(role, namesake), ...siteOf(role) });
  }
  return found.filter(({ who }) => who.length > 0);
}

/** Who could have a role, and lack its namesake. */
function newHolders(role: Role, namesake: Role): string[] {
  return [
    ...notImplying(role.grounds, namesake.grounds).map((term) => whoMeets(term, role.scope)),
    ...letIn(role.scope, role.unless, namesake.scope, namesake.unless),
  ];
}

/** Whom one side keeps out, and the other does not. */
function letIn(scope: Scope, unless: Terms, strictScope: Scope, strictUnless: Terms): string[] {
  // Only a scope with links or flags is asked whether its objects exist.
  const isExistenceDropped = hasObjects(strictScope) && !hasObjects(scope);
  return [
    ...notImplying(strictUnless, unless).map((term) => whoMeets(term, strictScope)),
    ...(isExistenceDropped ? [`a member of a ${scope.name} that does not exist`] : []),
  ];
}

type Terms = readonly Term[];
type Leaf = ReturnType<typeof leavesOf>[number];

/** Those of some terms that could hold while none of the others does. */
export function notImplying(terms: Terms, others: Terms): Term[] {
  return terms.filter((term) => {
    const given = leavesOf([term]);
    const follows = (needed: Leaf): boolean => given.some((leaf) => implies(leaf, needed));
    return !others.some((other) => leavesOf([other]).every(follows));
  });
}

function implies(a: Leaf, b: Leaf): boolean {
  if (a.kind === 'platform' && b.kind === 'platform') {
    return [...a.role.givenBy].every((name) => b.role.givenBy.has(name));
  }
  return a.kind === b.kind && describeTerm(a) === describeTerm(b) && targetOf(a) === targetOf(b);
}

function targetOf(term: Term): string | undefined {
  return term.kind === 'link' ? term.role.scope.name : undefined;
}

function hasObjects({ links, flags }: Scope): boolean {
  return links.size + flags.size > 0;
}

function whoMeets(term: Term, scope: Scope): string {
  const where = term.kind === 'link' ? `, whose ${term.link} leads to a ${targetOf(term)}` : '';
  return `anyone for whom ${describeTerm(term)} holds in a ${scope.name}${where}`;
}

function siteOf({ scope, name }: Role): Pick<Opening, 'scope' | 'path'> {
  return { scope: scope.name, path: ['roles', name] };
}

function nameOf({ scope, name }: Role): string {
  return `${scope.name} role ${name}`;
}
