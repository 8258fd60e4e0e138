import type { Place } from '../errors/problems';
import type { Model } from './model';

/**
 * The sources of facts that differ. No file tells which rows a source gives, so any
 * change may let someone in. A link or a flag that comes or goes is the policy's change.
 */
export function changedSources(
  before: Model,
  after: Model,
): { name: string; who: string[]; reaches: string[]; place?: Place }[] {
  const [old, next] = [before.factSources, after.factSources];
  if (!old || !next) return [];
  const members = [...after.policy.scopes.keys()]
    .filter((scope) => before.policy.scopes.has(scope))
    .map((scope) => `facts.${scope}.members`);
  const kept = [...next.keys()].filter((path) => old.has(path));
  return [...new Set([...members, ...kept])]
    .filter((path) => old.get(path) !== next.get(path))
    .map((path) => ({
      name: `what rests on ${path}`,
      who: ['whoever a changed source of facts lets in'],
      reaches: [],
      place: after.places?.config?.(path.split('.')),
    }));
}
