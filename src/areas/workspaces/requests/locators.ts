import type { BatchFunction } from '../../../directives/options';
import { listRoles, type Actor, type Location } from '../../../policy/facts';
import { scopeNamed } from '../../../policy/policy';
import type { Verdict } from '../../../policy/verdicts';
import type { Context } from '../context';
import { loadMember } from '../loaders';
import { workspaceMemberships } from '../memberships';
import { capabilityFor, type ChangeRequest } from './entities';
import { loadRequest } from './loaders';
import { GRANTED_ON_OWN } from './own-subjects';

type Locate = (request: ChangeRequest, actor: Actor, context: Context) => Promise<Location>;

/** The engine's verdict on whether the context's caller may make a request's change. */
export function mayMake(context: Context, request: ChangeRequest): Promise<Verdict> {
  const target = { scope: 'workspace', id: request.id, via: 'change' };
  return context.services.authorizer.explain(context, capabilityFor(request), target);
}

/** A request also shows to whoever made it, and to those who may approve it. */
const locateRequest: Locate = async (request, actor, context) => {
  const isParty =
    request.requesterId === actor.id ||
    (request.proposedTurn !== null && (await mayMake(context, request)).allowed);
  return { id: request.scopeId, grants: isParty ? ['request:read'] : [] };
};

/** All that it takes to make a request's change. Whoever has that may read the request, too. */
const locateChange: Locate = async (request, actor, context) => {
  const capability = capabilityFor(request);
  const place = { id: request.scopeId, grants: ['request:read'] };

  if (request.ownerId === actor.id) {
    const needs = request.workspaceId === null ? [] : GRANTED_ON_OWN.get(capability);
    if (needs) return { ...place, grants: [...place.grants, capability], needs };
  }
  const isHigh = request.subject === 'MEMBER' && (await reachesOwnRank(request, actor, context));
  return { ...place, needs: isHigh ? [capability, 'member:any-rank'] : [capability] };
};

/** Whether a member has, or would get, a role that is not below the actor's. */
async function reachesOwnRank(
  { scopeId, subjectId, content }: ChangeRequest,
  actor: Actor,
  context: Context,
): Promise<boolean> {
  // First, because in a write it locks the workspace, and so both roles.
  const [own] = await workspaceMemberships([scopeId], actor, context);
  const member = await loadMember(context.db, subjectId);
  const { ranks } = scopeNamed(context.services.policy, 'workspace');
  const highest = (roles: readonly string[]): number =>
    Math.max(...roles.map((role) => ranks.get(role) ?? Infinity));
  const touched = [...listRoles(member?.role), ...listRoles(content.role)];
  return highest(touched) >= highest(listRoles(own?.role));
}

function byRequest(locate: Locate): BatchFunction<Location, Context> {
  return (ids, actor, context) =>
    Promise.all(
      ids.map(async (id) => {
        const request = await loadRequest(context.db, id);
        return request && locate(request, actor, context);
      }),
    );
}

export const locators = {
  changeRequest: byRequest(locateRequest),
  change: byRequest(locateChange),
};
