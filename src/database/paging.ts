import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { UsherError } from '../errors/usher-error';

export const MAX_PAGE_SIZE = 100;
const DEFAULT_PAGE_SIZE = 20;

export interface PageArguments {
  readonly first?: number | null;
  readonly after?: string | null;
}

export interface Connection<Node> {
  readonly nodes: readonly Node[];
  readonly edges: () => { readonly cursor: string; readonly node: Node }[];
  readonly pageInfo: () => {
    readonly hasNextPage: boolean;
    readonly hasPreviousPage: boolean;
    readonly startCursor: string | null;
    readonly endCursor: string | null;
  };
  readonly totalCount: () => number | Promise<number>;
}

/** How a list is sorted. A cursor holds the sort key of an item, so pages never shift. */
export interface Order<Node, Key> {
  /** Keeps one list's cursors out of another. */
  readonly name: string;
  readonly key: z.ZodType<Key>;
  readonly keyOf: (node: Node) => unknown;
}

/** The order of a list that is sorted by a time, and then by an id. */
export function orderByTime<Node>(
  name: string,
  keyOf: (node: Node) => readonly [Date, string],
): Order<Node, readonly [Date, string]> {
  const time = z.iso.datetime().startsWith('2').pipe(z.coerce.date());
  return { name, keyOf, key: z.tuple([time, z.guid()]) };
}

interface Source<Node, Key> {
  /** Up to `limit` items that follow `after`. */
  readonly load: (limit: number, after: Key | null) => Promise<readonly Node[]>;
  readonly count: () => number | Promise<number>;
}

/** One page of a Relay connection. What the client does not select is not computed. */
export async function loadPage<Node, Key>(
  order: Order<Node, Key>,
  { first, after }: PageArguments,
  source: Source<Node, Key>,
): Promise<Connection<Node>> {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0 || size > MAX_PAGE_SIZE) {
    const message = `"first" must be from 0 to ${MAX_PAGE_SIZE}, but is ${size}.`;
    throw new UsherError('BAD_USER_INPUT', 'INVALID_PAGE_SIZE', message, { field: 'first' });
  }
  const rows = await source.load(size + 1, after == null ? null : readCursor(order, after));
  const nodes = rows.slice(0, size);
  const cursorOf = (node: Node): string =>
    Buffer.from(JSON.stringify([order.name, order.keyOf(node)])).toString('base64url');

  return {
    nodes,
    edges: () => nodes.map((node) => ({ node, cursor: cursorOf(node) })),
    pageInfo: () => ({
      hasNextPage: rows.length > size,
      hasPreviousPage: after != null,
      startCursor: nodes.slice(0, 1).map(cursorOf)[0] ?? null,
      endCursor: nodes.slice(-1).map(cursorOf)[0] ?? null,
    }),
    totalCount: source.count,
  };
}

function readCursor<Node, Key>(order: Order<Node, Key>, cursor: string): Key {
  try {
    const content: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return z.tuple([z.literal(order.name), order.key]).parse(content)[1];
  } catch {
    throw new UsherError(
      'BAD_USER_INPUT',
      'INVALID_CURSOR',
      '"after" is not a cursor of this list. Pass the "endCursor" of its previous page.',
      { field: 'after' },
    );
  }
}

/** How many rows a FROM clause yields. */
export async function count(
  db: EntityManager,
  from: string,
  parameters: unknown[],
): Promise<number> {
  const [row] = await db.query<{ count: string }[]>(`SELECT count(*) FROM ${from}`, parameters);
  return Number(row?.count);
}
