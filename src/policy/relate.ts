import { describeValue, didYouMean } from '../errors/wording';
import { PLATFORM, type Policy, type Role, type Scope, type Term } from './policy';
import type { DeclaredRole } from './roles';
import { readMapping, type Path, type Report } from './shape';
import { allTermsOf, closureOf, leavesOf, readTerms, rolesIn } from './terms';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A scope whose names are known, and what its definition says in terms of other scopes' names. */
export interface Draft {
  readonly scope: Writable<Scope>;
  readonly path: Path;
  readonly links: unknown;
  readonly unless: unknown;
  readonly roles: readonly (readonly [Writable<Role>, DeclaredRole])[];
}

/** Ties the scopes of a policy to one another: their links, and then their roles' terms. */
export function relate(policy: Policy, drafts: readonly Draft[], report: Report): void {
  for (const draft of drafts) draft.scope.links = readLinks(draft, policy, report);
  for (const draft of drafts) readConditions(draft, policy, report);

  const barring = new Set(
    drafts.flatMap(({ scope }) => rolesIn([...scope.unless, ...rolesOf(scope).flatMap(unlessOf)])),
  );
  for (const draft of drafts) {
    const { scope } = draft;
    const granting = [...scope.capabilities.values()].flatMap(({ holders }) => [...holders]);
    const members = rolesOf(scope).filter((r) => !barring.has(r) || granting.includes(r.name));
    scope.memberRoles = new Set(members.map(({ name }) => name));
    scope.reach = reachOf(scope);
    checkNegation(draft, report);
  }
}

function readLinks({ links, path }: Draft, { scopes }: Policy, report: Report): Map<string, Scope> {
  const found = new Map<string, Scope>();
  for (const [name, target] of readMapping(links, [...path, 'links'], report)) {
    const at = [...path, 'links', name];
    const scope = typeof target === 'string' ? scopes.get(target) : undefined;
    if (name === PLATFORM || !/^[A-Za-z]\w*$/.test(name)) {
      report(at, `A link's name has only letters, digits and "_", and is not "${PLATFORM}".`);
    } else if (scope) {
      found.set(name, scope);
    } else {
      const advice = didYouMean(String(target), scopes.keys());
      report(at, `Expected the scope that it leads to, but got ${describeValue(target)}.${advice}`);
    }
  }
  return found;
}

function readConditions(draft: Draft, { platform }: Policy, report: Report): void {
  const { scope, path } = draft;
  const read = (value: unknown, ...at: Path): Term[] =>
    readTerms(value, scope, platform, [...path, ...at], report);
  scope.unless = read(draft.unless, 'unless');
  const spared = rolesIn(scope.unless);

  for (const [role, { heldBy, unless }] of draft.roles) {
    const heirs = draft.roles.filter(([, { inherits }]) => inherits.includes(role.name));
    role.heldBy = read(heldBy, 'roles', role.name, 'heldBy');
    role.grounds = [...heirs.map(([heir]): Term => ({ kind: 'role', role: heir })), ...role.heldBy];
    role.unless = [
      ...read(unless, 'roles', role.name, 'unless'),
      ...(spared.includes(role) ? [] : scope.unless),
    ];
  }
}

/** The scopes that a decision in this one rests on, each with the links that it follows from there. */
function reachOf(scope: Scope): Map<Scope, Set<string>> {
  const reach = new Map([[scope, new Set<string>()]]);
  const follow = (from: Scope, terms: readonly Term[]): void => {
    const links = reach.get(from) ?? new Set();
    for (const term of leavesOf(terms)) if (term.kind === 'link') links.add(term.link);
    reach.set(from, links);
  };
  follow(scope, scope.unless);
  for (const role of closureOf([...rolesOf(scope), ...rolesIn(scope.unless)], allTermsOf)) {
    follow(role.scope, allTermsOf(role));
  }
  return reach;
}

/** Such a role would be held just if it is not held. */
function checkNegation({ scope, path }: Draft, report: Report): void {
  for (const role of rolesOf(scope)) {
    const culprit = rolesIn(role.unless).find((named) => closureOf([named], allTermsOf).has(role));
    if (!culprit) continue;
    const isOfScope = rolesIn(scope.unless).includes(culprit);
    report(
      isOfScope ? [...path, 'unless'] : [...path, 'roles', role.name, 'unless'],
      `${role.name} depends on itself through "unless": ${culprit.scope.name} ${culprit.name} ` +
        'takes it away, and rests on it. Remove one of the two.',
    );
  }
}

function rolesOf({ roles }: Scope): Role[] {
  return [...roles.values()];
}

function unlessOf({ unless }: Role): readonly Term[] {
  return unless;
}
