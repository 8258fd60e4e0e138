import type { ReactElement } from 'react';
import { usePagedQuery } from '../api/use-query';
import type { PlatformTrailDocument } from '../generated';
import { Button } from '../ui/button';
import { Empty, Loaded, LoadMore } from '../ui/states';
import { isId, meantBy, type Caller, type Callers } from './callers';
import { AuditEvent } from './event';
import { EventList } from './event-list';
import { FilterBar } from './filter-bar';
import { useFilters } from './filters';

const MOST_CHOICES = 12;

interface Props {
  document: typeof PlatformTrailDocument;
  /** Those whom the `user` filter may name. */
  callers: Callers;
  scopes?: readonly string[];
}

export function Trail({ document, callers, scopes }: Props): ReactElement {
  const [{ user, subject, scope, verdict }] = useFilters();
  const name = user && !isId(user) ? user : undefined;
  const meant = name ? meantBy(name, callers.data ?? []) : [];
  const only = meant.length === 1 ? meant[0] : undefined;
  // A name that fits nobody, or several, must not list everyone's events.
  const isUnsettled = name !== undefined && !only;
  const filter = { userId: only?.id ?? user, subjectId: subject, scope, verdict };
  const query = usePagedQuery(document, isUnsettled ? 'skip' : { filter }, (data) => data.trail);

  // An upstream service brings scopes of its own.
  const seen = query.data?.map((event) => event.scope) ?? [];
  const empty = (
    <Empty icon="search" title="No event matches">
      Try fewer filters.
    </Empty>
  );
  return (
    <>
      <FilterBar
        scopes={scopes && [...scopes, ...seen]}
        onRefresh={() => callers.refetch().then(query.refetch)}
      />
      {only && only.handle !== name && <p className="quiet">Showing {only.handle}.</p>}
      {isUnsettled && (
        <Loaded query={callers}>{() => <WhoIsMeant name={name} meant={meant} />}</Loaded>
      )}
      <Loaded query={query} empty={empty}>
        {(events) => (
          <EventList events={events} foldsReads={!(user ?? subject ?? scope ?? verdict)}>
            {(event) => (
              <AuditEvent
                key={event.id}
                event={event}
                caller={callers.data?.find(({ id }) => id === event.userId)}
                findsAnyAccount={scopes !== undefined}
              />
            )}
          </EventList>
        )}
      </Loaded>
      <LoadMore query={query} />
    </>
  );
}

function WhoIsMeant({ name, meant }: { name: string; meant: readonly Caller[] }): ReactElement {
  const [filters, setFilters] = useFilters();
  if (meant.length === 0) {
    return (
      <Empty icon="people" title={`Nobody is called “${name}”`}>
        Try a part of the name. For someone who has left, open one of their events and filter from
        there.
      </Empty>
    );
  }
  const choices = meant.slice(0, MOST_CHOICES).map(({ id, handle, alias }) => (
    <Button key={id} small onClick={() => setFilters({ ...filters, user: handle })}>
      {alias ? `${alias} (${handle})` : handle}
    </Button>
  ));
  return (
    <Empty
      icon="people"
      title="Whom do you mean?"
      action={<div className="row center audit-choices">{choices}</div>}
    >
      {meant.length} names contain “{name}”.{meant.length > MOST_CHOICES && ' Type more of it.'}
    </Empty>
  );
}
