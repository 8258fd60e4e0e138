import { follow } from '../../../database/feed';
import { topicOf } from '../../context';
import type { Context } from '../context';
import { isDecided, type ChangeRequest } from './entities';
import { latestProposalTurn, loadProposalsAfter, loadRequest, scopeIdOf } from './loaders';

const PROPOSALS_AT_ONCE = 100;

/** Starts with the present state, so that an outcome just before the start is not missed. */
export function followRequest(
  { services, db }: Context,
  id: string,
): AsyncIterableIterator<ChangeRequest> {
  let seen: ChangeRequest | undefined;
  const feed = follow(services.notifications, topicOf('request', id), async (again) => {
    if (seen && isDecided(seen)) {
      void feed.return?.();
      return [];
    }
    const request = await loadRequest(db, id);
    if (!request || request.turn === seen?.turn) return [];
    seen = request;
    if (isDecided(request)) again();
    return [request];
  });
  return feed;
}

export async function followProposals(
  context: Context,
  workspaceId: string | null | undefined,
): Promise<AsyncIterable<ChangeRequest>> {
  const scopeId = scopeIdOf(context, workspaceId);
  let turn = await latestProposalTurn(context.db, scopeId);
  return follow(context.services.notifications, topicOf('proposals', scopeId), async (again) => {
    const proposals = await loadProposalsAfter(context, scopeId, turn, PROPOSALS_AT_ONCE);
    turn = proposals.at(-1)?.turn ?? turn;
    if (proposals.length === PROPOSALS_AT_ONCE) again();
    return proposals;
  });
}
