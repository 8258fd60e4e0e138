import type { Role, Scope } from '../policy/policy';
import { closureOf, leavesOf } from '../policy/terms';

/** The scopes whose facts have a source. */
export interface Supplied {
  readonly memberships: ReadonlySet<string>;
  readonly objects: ReadonlySet<string>;
}

export interface MissingFacts {
  readonly option: keyof Supplied;
  readonly scope: string;
}

/** What decisions in a scope would need, there or behind its links, and have no source for. */
export function missingFacts(scope: Scope, supplied: Supplied): MissingFacts[] {
  return [...scope.reach.keys()].flatMap((reached) => {
    const isNeeded = {
      memberships: hasDirectMembers(reached),
      objects: reached.links.size + reached.flags.size > 0,
    };
    return (['memberships', 'objects'] as const)
      .filter((option) => isNeeded[option] && !supplied[option].has(reached.name))
      .map((option) => ({ option, scope: reached.name }));
  });
}

/** Whether it has a role, or an owner, that nothing but a membership can give. */
export function hasDirectMembers({ isFlat, roles, capabilities }: Scope): boolean {
  return (
    isFlat ||
    [...roles.values()].some(startsWithMembership) ||
    [...capabilities.values()].some(({ heldByOwner }) => heldByOwner)
  );
}

/** `MEMBER: { heldBy: [subteams.MEMBER] }` only passes on what some membership has given. */
function startsWithMembership(role: Role): boolean {
  return [...closureOf([role], ({ grounds }) => grounds)].every(({ grounds }) =>
    leavesOf(grounds).every((term) => 'role' in term && term.role.scope === role.scope),
  );
}
