import { describeValue, didYouMean } from '../errors/wording';
import { PLATFORM, type Policy, type Role, type Scope, type Term } from './policy';
import { readMapping, type Path, type Report } from './shape';

/** Reads the terms of a `heldBy` or an `unless`. Every scope has its roles and links by now. */
export function readTerms(
  value: unknown,
  scope: Scope,
  platform: Scope,
  path: Path,
  report: Report,
): Term[] {
  if (value == null) return [];
  if (!Array.isArray(value)) {
    report(path, `Expected a list, such as [parent.VIEWER], but got ${describeValue(value)}.`);
    return [];
  }
  return value.flatMap((item: unknown, index): Term[] => {
    const at = [...path, index];
    // A nested list is a YAML alias.
    if (Array.isArray(item)) return readTerms(item, scope, platform, at, report);
    if (typeof item === 'string') return readName(item, scope, platform, at, report);

    const all = typeof item === 'object' && readMapping(item, at, report, ['all']).get('all');
    if (Array.isArray(all) && all.flat(Infinity).length > 0) {
      return [{ kind: 'all', terms: readTerms(all, scope, platform, [...at, 'all'], report) }];
    }
    report(at, 'Expected a role, a flag, or { all: […] } with at least one of them.');
    return [];
  });
}

function readName(name: string, scope: Scope, platform: Scope, path: Path, report: Report): Term[] {
  const known = termsIn(scope, platform);
  const found = known.filter((term) => describeTerm(term) === name);
  if (found.length === 1) return found;
  report(
    path,
    found.length > 1
      ? `"${name}" is ambiguous: it names both a ${found.map(({ kind }) => kind).join(' and a ')}. Rename one.`
      : `"${name}" is no role, flag, link.ROLE or platform.ROLE of this scope.` +
          didYouMean(name, known.map(describeTerm)),
  );
  return [];
}

function termsIn({ roles, flags, links }: Scope, platform: Scope): Term[] {
  const rolesOf = (scope: Scope): Role[] => [...scope.roles.values()];
  return [
    ...[...roles.values()].map((role): Term => ({ kind: 'role', role })),
    ...[...flags].map((name): Term => ({ kind: 'flag', name })),
    ...[...links].flatMap(([link, target]) =>
      rolesOf(target).map((role): Term => ({ kind: 'link', link, role })),
    ),
    ...rolesOf(platform).map((role): Term => ({ kind: 'platform', role })),
  ];
}

/** As the policy writes it. */
export function describeTerm(term: Term): string {
  switch (term.kind) {
    case 'role':
      return term.role.name;
    case 'link':
      return `${term.link}.${term.role.name}`;
    case 'platform':
      return `${PLATFORM}.${term.role.name}`;
    case 'flag':
      return term.name;
    case 'all':
      return `{ all: [${term.terms.map(describeTerm).join(', ')}] }`;
  }
}

/** Some terms, with each `all` replaced by its parts. */
export function leavesOf(terms: readonly Term[]): Exclude<Term, { kind: 'all' }>[] {
  return terms.flatMap((term) => (term.kind === 'all' ? leavesOf(term.terms) : [term]));
}

/** The roles that some terms name, on the object itself or on a linked one. */
export function rolesIn(terms: readonly Term[]): Role[] {
  return leavesOf(terms).flatMap((term) =>
    term.kind === 'role' || term.kind === 'link' ? [term.role] : [],
  );
}

/** Some roles, and all that they rest on through the terms that `termsOf` gives. */
export function closureOf(
  roles: Iterable<Role>,
  termsOf: (role: Role) => readonly Term[],
): Set<Role> {
  const found = new Set(roles);
  // A Set's iterator also visits what is added meanwhile.
  for (const role of found) for (const next of rolesIn(termsOf(role))) found.add(next);
  return found;
}

/** The roles that some `unless` rests on. To miss a membership in one would give access. */
export function rolesBehindUnless({ scopes }: Policy): Set<Role> {
  const barred = [...scopes.values()].flatMap((scope) => [scope, ...scope.roles.values()]);
  return closureOf(rolesIn(barred.flatMap(({ unless }) => unless)), allTermsOf);
}

export function allTermsOf({ grounds, unless }: Role): Term[] {
  return [...grounds, ...unless];
}
