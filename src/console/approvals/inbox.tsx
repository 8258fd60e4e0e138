import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { usePagedQuery } from '../api/use-query';
import { ProposalPlacesDocument } from '../generated';
import { Capabilities } from '../guards/capabilities';
import { Section } from '../ui/section';
import { Empty, Loaded, Loading, LoadMore, Notice } from '../ui/states';
import { Proposal } from './proposal';
import { useProposals } from './use-proposals';

type Sight = 'loading' | 'nothing' | 'something';

/** The server lists proposals by workspace, so each place reads and follows its own. */
export function Inbox(): ReactElement {
  const query = usePagedQuery(ProposalPlacesDocument, {}, (data) => data.workspaces);
  const [sights, setSights] = useState<Readonly<Record<string, Sight>>>({});

  // Nothing announces a new membership or role, so look whenever the user comes back.
  const onFocus = useEffectEvent(() => void query.refetch());
  useEffect(() => {
    addEventListener('focus', onFocus);
    return () => removeEventListener('focus', onFocus);
  }, []);
  useEffect(() => {
    if (query.hasMore) void query.loadMore();
  }, [query.hasMore, query.data?.length]);

  return (
    <Loaded query={query}>
      {(workspaces) => {
        const places = [{ id: '', name: 'Personal', myCapabilities: [] }, ...workspaces];
        const seen = new Set(places.map(({ id }) => sights[id] ?? 'loading'));
        return (
          <>
            {places.map(({ id, name, myCapabilities }) => (
              <Capabilities key={id} scope="workspace" capabilities={myCapabilities}>
                <Place
                  name={name}
                  workspaceId={id || undefined}
                  onSight={(sight) => setSights((others) => ({ ...others, [id]: sight }))}
                  onDoubt={query.refetch}
                />
              </Capabilities>
            ))}
            {seen.has('loading') && <Loading />}
            {seen.size === 1 && seen.has('nothing') && (
              <Empty icon="check" title="Nothing is waiting for you">
                A proposal that you may decide shows here at once.
              </Empty>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

interface PlaceProps {
  name: string;
  /** Without one, it is the caller's personal entities. */
  workspaceId?: string;
  onSight: (sight: Sight) => void;
  /** The caller's membership may have changed. */
  onDoubt: () => Promise<void>;
}

function Place({ name, workspaceId, onSight, onDoubt }: PlaceProps): ReactElement | null {
  const { query, isInterrupted, learn } = useProposals(workspaceId, onDoubt);
  const hasContent = Boolean(query.data?.length || query.error || isInterrupted);
  const sight = query.isLoading ? 'loading' : hasContent ? 'something' : 'nothing';
  useEffect(() => onSight(sight), [sight]);
  if (sight !== 'something') return null;

  const waiting = query.data?.filter(({ status }) => status === 'PENDING_APPROVAL').length;
  const count = `${waiting || 'None'}${query.hasMore ? ' or more' : ''} waiting`;
  return (
    <Section title={name} summary={query.data && <span role="status">{count}</span>}>
      {isInterrupted && <Notice tone="warn">Live updates are interrupted. Reconnecting…</Notice>}
      <LoadMore query={query} />
      <Loaded query={query}>
        {(proposals) =>
          proposals.map((proposal) => (
            <Proposal key={proposal.id} proposal={proposal} onNews={learn} onRefused={onDoubt} />
          ))
        }
      </Loaded>
    </Section>
  );
}
