import { placeOf } from '../directives/check/inspection';
import type { Place } from '../errors/problems';
import { PLATFORM, type Capability } from '../policy/policy';
import type { Path } from '../policy/shape';
import type { Model } from './model';

/** The line of a `Type.field`. */
export function placeOfField({ fields }: Model, coordinate: string): Place | undefined {
  const name = coordinate.slice(coordinate.indexOf('.') + 1);
  return placeOf(fields.get(coordinate)?.type.getFields()[name]?.astNode);
}

/** The line of a scope in the policy file, or of something within it. */
export function placeInScope(
  { places }: Model,
  scope: string,
  within: Path,
  name?: string,
): Place | undefined {
  const path = scope === PLATFORM ? [PLATFORM] : ['scopes', scope];
  return places?.policy?.([...path, ...within], name);
}

/** The line that gives a capability to a holder who has it in one version only. */
export function placeOfGrant(
  after: Model,
  capability: Capability,
  namesake: Capability | undefined,
): Place | undefined {
  const { scope, name, holders } = capability;
  const { platform, scopes } = after.policy;
  const [role] = [...(scopes.get(scope) ?? platform).roles.values()]
    .filter((candidate) => holders.has(candidate.name) && !namesake?.holders.has(candidate.name))
    // Its heirs follow a role, so the one with the most heirs is the one that was edited.
    .sort((a, b) => b.givenBy.size - a.givenBy.size);
  if (role) return placeInScope(after, scope, ['roles', role.name], name);
  const isOwners = capability.heldByOwner && !namesake?.heldByOwner;
  return isOwners ? placeInScope(after, scope, ['owner'], name) : undefined;
}
