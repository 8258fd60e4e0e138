import { isPerson, listRoles, type Actor } from '../../policy/facts';
import type { Capability, Role, Scope, Term } from '../../policy/policy';

/** It holds on an object if one of its grounds does, and nothing in its `unless`. */
export interface Clause {
  readonly scope: Scope;
  readonly grounds: Condition[];
  readonly unless: Condition[];
}

export type Condition =
  | { readonly kind: 'always' }
  | { readonly kind: 'member'; readonly roles: readonly string[] }
  | { readonly kind: 'owner' }
  | { readonly kind: 'flag'; readonly name: string }
  | { readonly kind: 'clause'; readonly clause: Clause }
  | { readonly kind: 'link'; readonly link: string; readonly clause: Clause }
  | { readonly kind: 'all'; readonly parts: readonly Condition[] };

const ALWAYS: Condition = { kind: 'always' };

/**
 * The policy as it stands for one caller. What the caller alone settles (platform roles, and what
 * is closed to guests) is worked out, and roles are merged where that saves a look-up.
 */
export class Clauses {
  private readonly byRole = new Map<Role, Clause>();
  /** Inside an `unless` every role counts for guests too. */
  private readonly insideUnless: Clauses;

  constructor(
    private readonly actor: Actor | null,
    private readonly isGuest = actor === null,
  ) {
    this.insideUnless = isGuest ? new Clauses(null, false) : this;
  }

  holding(scope: Scope, { grantedBy, heldByOwner }: Capability): Clause {
    const roles = [...scope.roles.values()].filter(({ name }) => grantedBy.has(name));
    const each = [...roles, ...(heldByOwner ? [scope] : [])].map(({ unless }) => unless);
    const shared = each.reduce((kept, next) => kept.filter((term) => next.includes(term)));
    const clause = this.fill({ scope, grounds: [], unless: [] }, roles, shared);
    if (heldByOwner && this.actor) {
      const unless = this.conditions(scope.unless.filter((term) => !shared.includes(term)));
      clause.grounds.push({
        kind: 'clause',
        clause: { scope, grounds: [{ kind: 'owner' }], unless },
      });
    }
    return clause;
  }

  private having(role: Role): Clause {
    const known = this.byRole.get(role);
    if (known) return known;
    // It is filed before it is filled, since it may rest on itself.
    const clause = { scope: role.scope, grounds: [], unless: [] };
    this.byRole.set(role, clause);
    return this.fill(clause, [role], role.unless);
  }

  private fill(clause: Clause, roles: readonly Role[], unless: readonly Term[]): Clause {
    const merged = this.merged(roles, unless);
    const terms = [
      ...roles.map((role): Term => ({ kind: 'role', role })),
      ...[...merged].flatMap(({ grounds }) => grounds),
    ].filter((term) => term.kind !== 'role' || !merged.has(term.role));
    const needed = terms.filter(
      (term, index) =>
        !terms.some(
          (other, at) => this.implies(term, other) && (at < index || !this.implies(other, term)),
        ),
    );
    const grounds = this.conditions(needed);
    if (this.actor && merged.size > 0) {
      grounds.unshift({ kind: 'member', roles: [...merged].map(({ name }) => name) });
    }
    clause.grounds.push(...(grounds.includes(ALWAYS) ? [ALWAYS] : grounds));
    clause.unless.push(...this.insideUnless.conditions(unless));
    return clause;
  }

  /** The roles, of these and behind them on the same object, that only `unless` can take away. */
  private merged(roles: readonly Role[], unless: readonly Term[]): Set<Role> {
    const merges = (role: Role): boolean => this.isOpen(role) && isWithin(role.unless, unless);
    const merged = new Set(roles.filter(merges));
    // A Set's iterator also visits what is added meanwhile.
    for (const { grounds } of merged) {
      for (const term of grounds)
        if (term.kind === 'role' && merges(term.role)) merged.add(term.role);
    }
    return merged;
  }

  /** As `parent.EDITOR` does `parent.VIEWER`, where an editor is a viewer. */
  private implies(term: Term, other: Term): boolean {
    if (term.kind !== 'link' || other.kind !== 'link' || term.link !== other.link) return false;
    const { role } = other;
    return (
      isWithin(role.unless, term.role.unless) && this.merged([role], role.unless).has(term.role)
    );
  }

  /** It leaves out the terms that cannot hold. */
  private conditions(terms: readonly Term[]): Condition[] {
    return terms.flatMap((term): Condition | Condition[] => {
      switch (term.kind) {
        case 'flag':
          return term;
        case 'platform': {
          const held = this.actor && isPerson(this.actor) ? listRoles(this.actor.role) : [];
          return held.some((name) => term.role.givenBy.has(name)) ? ALWAYS : [];
        }
        case 'role':
          return this.isOpen(term.role) ? { kind: 'clause', clause: this.having(term.role) } : [];
        case 'link':
          return this.isOpen(term.role)
            ? { kind: 'link', link: term.link, clause: this.having(term.role) }
            : [];
        case 'all': {
          const possible = this.conditions(term.terms);
          if (possible.length < term.terms.length) return [];
          const parts = possible
            .flatMap((part) => (part.kind === 'all' ? part.parts : part))
            .filter((part) => part !== ALWAYS);
          return parts.length > 1 ? { kind: 'all', parts } : (parts[0] ?? ALWAYS);
        }
      }
    });
  }

  private isOpen({ guests }: Role): boolean {
    return guests || !this.isGuest;
  }
}

function isWithin(terms: readonly Term[], others: readonly Term[]): boolean {
  return terms.every((term) => others.includes(term));
}
