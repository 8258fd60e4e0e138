import type { Policy, Scope, Term } from '../policy/policy';
import { allTermsOf, leavesOf, rolesBehindUnless } from '../policy/terms';

/**
 * The facts that some `unless` rests on, by their path in usher.yml, such as `facts.doc.members`.
 * Elsewhere a lost row takes access away. Here it would give some.
 */
export function factsBehindBlocks(policy: Policy): Set<string> {
  const found = new Set<string>();
  const note = ({ name }: Scope, terms: readonly Term[]): void => {
    for (const term of leavesOf(terms)) {
      if (term.kind === 'flag') found.add(`facts.${name}.flags.${term.name}`);
      if (term.kind === 'link') found.add(`facts.${name}.links.${term.link}`);
    }
  };
  for (const scope of policy.scopes.values()) {
    for (const { unless } of [scope, ...scope.roles.values()]) note(scope, unless);
  }
  for (const role of rolesBehindUnless(policy)) {
    found.add(`facts.${role.scope.name}.members`);
    note(role.scope, allTermsOf(role));
  }
  return found;
}
