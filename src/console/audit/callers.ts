import { useEffect } from 'react';
import { usePagedQuery, type PagedQuery, type Query } from '../api/use-query';
import { AccountsNamedDocument, KeyNamesDocument, MemberNamesDocument } from '../generated';
import { useRefusal } from '../guards/capabilities';
import { holds } from '../guards/guard';

/** An account or an API key. */
export interface Caller {
  readonly id: string;
  /** It fits no other, so it can stand in the address. */
  readonly handle: string;
  readonly alias?: string | null;
}

export type Callers = Query<readonly Caller[]>;

/** A name that this many accounts contain is asked for more precisely, or by its id. */
const MOST_READ = 2000;

export const isId = (text: string): boolean =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

/** Whom a name may mean: its one owner if it has one, else all whose names contain it. */
export function meantBy(name: string, callers: readonly Caller[]): readonly Caller[] {
  const wanted = name.toLowerCase();
  const owner = callers.find(({ handle }) => handle.toLowerCase() === wanted);
  if (owner) return [owner];
  return callers.filter(({ handle, alias }) =>
    [handle, alias].some((each) => each?.toLowerCase().includes(wanted)),
  );
}

/** Reads on to the last page, and has no data before it. */
function useWhole<Node>(query: PagedQuery<Node>): Query<readonly Node[]> {
  const { data, error, hasMore, loadMore } = query;
  const goesOn = hasMore && !error && (data?.length ?? 0) < MOST_READ;
  useEffect(() => {
    if (goesOn) void loadMore();
  }, [goesOn, data?.length]);
  return goesOn ? { ...query, data: undefined, isLoading: true } : query;
}

export function useAccountsNamed(search: string | undefined): Callers {
  const variables = search && !isId(search) ? { search } : 'skip';
  const query = useWhole(usePagedQuery(AccountsNamedDocument, variables, (data) => data.users));
  const data = query.data?.map(({ id, username, displayName }) => ({
    id,
    handle: username,
    alias: displayName,
  }));
  return { ...query, data };
}

export function useTenantCallers(): Callers {
  const useIfHeld = (capability: string): Record<string, never> | 'skip' =>
    useRefusal(holds('tenant', capability)) ? 'skip' : {};
  const members = useWhole(
    usePagedQuery(MemberNamesDocument, useIfHeld('member:manage'), (data) => data.tenantMembers),
  );
  const keys = useWhole(
    usePagedQuery(KeyNamesDocument, useIfHeld('apiKey:manage'), (data) => data.apiKeys),
  );
  const isLoading = members.isLoading || keys.isLoading;
  const error = members.error ?? keys.error;
  const data = [
    ...(members.data ?? []).map(({ userId, user }) => ({
      id: userId,
      handle: user?.username ?? userId,
      alias: user?.displayName,
    })),
    // A rotated key keeps its name.
    ...(keys.data ?? []).map(({ id, name, lastCharacters }) => ({
      id,
      handle: `${name} (key …${lastCharacters})`,
    })),
  ];
  return {
    data: isLoading || error ? undefined : data,
    error,
    isLoading,
    refetch: () => members.refetch().then(keys.refetch),
  };
}
