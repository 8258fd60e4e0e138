import type { ReactElement, ReactNode } from 'react';
import type { PagedQuery, Query } from '../api/use-query';
import type { Tone } from './badge';
import { Button } from './button';
import { Icon, type IconName } from './icon';

export function Loading(): ReactElement {
  return (
    <p className="loading" role="status">
      Loading…
    </p>
  );
}

interface EmptyProps {
  title: string;
  icon?: IconName;
  action?: ReactNode;
  children?: ReactNode;
}

export function Empty({ title, icon = 'inbox', action, children }: EmptyProps): ReactElement {
  return (
    <div className="empty">
      <Icon name={icon} />
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

interface NoticeProps {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'neutral', action, children }: NoticeProps): ReactElement {
  return (
    <div className="notice" data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      <div>{children}</div>
      {action}
    </div>
  );
}

interface LoadedProps<Data> {
  query: Query<Data>;
  /** Shown instead of an empty list. */
  empty?: ReactNode;
  children: (data: Data) => ReactNode;
}

/** A query's states: loading, failed with a way to try again, empty, and its data. */
export function Loaded<Data>({ query, empty, children }: LoadedProps<Data>): ReactElement {
  const { data, error, isLoading, refetch } = query;
  const isEmpty = empty && Array.isArray(data) && data.length === 0;
  return (
    <>
      {isLoading && <Loading />}
      {error && (
        <Notice
          tone="bad"
          action={
            <Button small onClick={refetch}>
              Try again
            </Button>
          }
        >
          {error.message}
        </Notice>
      )}
      {data !== undefined && (isEmpty ? empty : children(data))}
    </>
  );
}

export function LoadMore({ query }: { query: PagedQuery<unknown> }): ReactNode {
  return (
    query.hasMore && (
      <div className="row center">
        <Button onClick={query.loadMore}>Show more</Button>
      </div>
    )
  );
}
