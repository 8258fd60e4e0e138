import { operationOf, type Document, type Result, type Variables } from './http';
import { useAnswer, type Query } from './use-answer';
import { useSession } from './use-session';

export type { Query };

/** Runs a query, and again when its variables or the account change. `'skip'` sends nothing. */
export function useQuery<Data, Given extends Variables>(
  document: Document<Data, Given>,
  variables: NoInfer<Given> | 'skip',
): Query<Data> {
  const session = useSession();
  const operation = variables === 'skip' ? undefined : operationOf(document, variables);
  return useAnswer<Data>(JSON.stringify(operation), async () =>
    operation ? session.send(operation) : {},
  );
}

interface Connection<Node> {
  readonly nodes: readonly (Node | null)[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor?: string | null };
  readonly totalCount?: number;
}

export interface PagedQuery<Node> extends Query<readonly Node[]> {
  readonly totalCount?: number;
  readonly hasMore: boolean;
  readonly loadMore: () => Promise<void>;
}

/**
 * The nodes of a connection, page by page. The query takes `$after`, and selects `nodes` and
 * `pageInfo { hasNextPage endCursor }`. A refetch reads as many pages as are shown.
 */
export function usePagedQuery<Data, Given extends Variables, Node>(
  document: Document<Data, Given>,
  variables: NoInfer<Given> | 'skip',
  pick: (data: Data) => Connection<Node> | null | undefined,
): PagedQuery<Node> {
  type Pages = readonly Connection<Node>[];
  const session = useSession();

  async function readUpTo(count: number, pages: Pages): Promise<Result<Pages>> {
    const last = pages.at(-1)?.pageInfo;
    if (variables === 'skip' || pages.length >= count || last?.hasNextPage === false) {
      return { data: pages };
    }
    const operation = operationOf(document, { ...variables, after: last?.endCursor });
    const { data, errors } = await session.send(operation);
    const page = data && pick(data);
    if (!page) return { data: last && pages, errors };
    return { errors, ...(await readUpTo(count, [...pages, page])) };
  }

  const question = variables === 'skip' ? undefined : operationOf(document, variables);
  const { data, revise, ...query } = useAnswer<Pages>(JSON.stringify(question), (shown) =>
    readUpTo(shown?.length ?? 1, []),
  );
  return {
    ...query,
    data: data?.flatMap(({ nodes }) => nodes.filter((node) => node !== null)),
    totalCount: data?.at(-1)?.totalCount,
    hasMore: data?.at(-1)?.pageInfo.hasNextPage ?? false,
    loadMore: () => revise((shown = []) => readUpTo(shown.length + 1, shown)),
  };
}
