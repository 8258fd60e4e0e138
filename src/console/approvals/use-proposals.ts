import { useEffect, useEffectEvent, useState } from 'react';
import { usePagedQuery, type PagedQuery } from '../api/use-query';
import { useSubscription } from '../api/use-subscription';
import { ProposalsDocument, ProposalUpdatedDocument, type ProposalFragment } from '../generated';

const POLL_MS = 30_000;

interface Proposals {
  /** Oldest first, and decided ones stay, so that no button moves as someone reaches for it. */
  readonly query: PagedQuery<ProposalFragment>;
  readonly isInterrupted: boolean;
  /** Takes in a proposal's newer state. */
  readonly learn: (proposal: ProposalFragment) => void;
}

/** Each proposal once, in its latest state. */
function latestOf(proposals: readonly ProposalFragment[]): ProposalFragment[] {
  const inOrder = proposals.toSorted((one, other) => one.updatedAt.localeCompare(other.updatedAt));
  return [...new Map(inOrder.map((proposal) => [proposal.id, proposal])).values()];
}

export function useProposals(workspaceId: string | undefined, onEnd: () => unknown): Proposals {
  const query = usePagedQuery(ProposalsDocument, { workspaceId }, (data) => data.proposals);
  const [news, setNews] = useState<readonly ProposalFragment[]>([]);
  const [hasEnded, setEnded] = useState(false);

  function learn(proposal: ProposalFragment): void {
    setNews((earlier) => latestOf([...earlier, proposal]));
    if (proposal.status === 'PENDING_APPROVAL') void query.refetch();
  }

  const { isInterrupted } = useSubscription(
    ProposalUpdatedDocument,
    { workspaceId },
    {
      onData: ({ proposalUpdated }) => proposalUpdated && learn(proposalUpdated),
      onGap: query.refetch,
      onEnd() {
        setEnded(true);
        onEnd();
      },
    },
  );

  // A socket holds only so many subscriptions. The places beyond that are asked now and then.
  const poll = useEffectEvent(() => void query.refetch());
  useEffect(() => {
    const timer = hasEnded ? setInterval(poll, POLL_MS) : undefined;
    return () => clearInterval(timer);
  }, [hasEnded]);

  // Only the list says what still waits.
  const decided = news.filter(({ status }) => status !== 'PENDING_APPROVAL');
  const data =
    query.data &&
    latestOf([...query.data, ...decided]).sort(
      (one, other) =>
        one.createdAt.localeCompare(other.createdAt) || one.id.localeCompare(other.id),
    );
  return { query: { ...query, data }, isInterrupted, learn };
}
