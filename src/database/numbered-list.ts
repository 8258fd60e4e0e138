import type { EntityManager, EntitySchema } from 'typeorm';
import { z } from 'zod';
import { batched, byOrdinal, type Lookup } from './batching';
import { follow } from './feed';
import type { Notifications } from './notifications';
import { loadPage, type Connection, type PageArguments } from './paging';
import { columnsOf } from './table';

const ROWS_AT_ONCE = 100;

export interface Range {
  readonly parentId: string;
  readonly limit: number;
  readonly after: number | null;
}

export interface NumberedList<Row> {
  readonly ascending: Lookup<Range, Row[]>;
  readonly descending: Lookup<Range, Row[]>;
  /** A parent's highest number, or 0. Without gaps, that is the length of its list. */
  readonly last: Lookup<string, number>;
  /** For a list without gaps. */
  readonly page: (
    db: EntityManager,
    parentId: string,
    page: PageArguments & { readonly newestFirst?: boolean | null },
  ) => Promise<Connection<Row>>;
}

/** Reads rows that count from 1 under their parent, for any number of parents in one statement. */
export function numberedList<Row>(
  entity: EntitySchema<Row>,
  parentKey: keyof Row & string,
  numberKey: keyof Row & string,
): NumberedList<Row> {
  const { name, columns } = entity.options;
  const number = `${name}.${columns[numberKey]?.name}`;
  const rowsOfParent = `${name} WHERE ${columns[parentKey]?.name} = asked.id`;

  function inOrder(direction: 'ASC' | 'DESC'): Lookup<Range, Row[]> {
    const [beyond, start] = direction === 'ASC' ? ['>', 0] : ['<', 2 ** 31 - 1];
    return batched(async (db, ranges: readonly Range[]) => {
      const rows = await db.query<(Row & { ordinal: string })[]>(
        `SELECT asked.ordinal, page.*
         FROM unnest($1::uuid[], $2::integer[], $3::integer[])
           WITH ORDINALITY AS asked (id, size, after, ordinal),
         LATERAL (
           SELECT ${columnsOf(entity)} FROM ${rowsOfParent} AND ${number} ${beyond} asked.after
           ORDER BY ${number} ${direction} LIMIT asked.size
         ) AS page
         ORDER BY page."${numberKey}" ${direction}`,
        [
          ranges.map(({ parentId }) => parentId),
          ranges.map(({ limit }) => limit),
          ranges.map(({ after }) => after ?? start),
        ],
      );
      return byOrdinal<Row>(ranges, rows);
    });
  }

  const [ascending, descending] = [inOrder('ASC'), inOrder('DESC')];
  const last = batched(async (db, parentIds: readonly string[]) => {
    const rows = await db.query<{ last: number | null }[]>(
      `SELECT (SELECT max(${number}) FROM ${rowsOfParent}) AS last
       FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal) ORDER BY asked.ordinal`,
      [parentIds],
    );
    return rows.map((row) => row.last ?? 0);
  });
  const order = { name, key: z.int32(), keyOf: (row: Row) => row[numberKey] };

  return {
    ascending,
    descending,
    last,
    page: (db, parentId, page) =>
      loadPage(order, page, {
        load: (limit, after) =>
          (page.newestFirst ? descending : ascending)(db, { parentId, limit, after }),
        count: () => last(db, parentId),
      }),
  };
}

interface Log<Row> {
  /** The number of the last row that the reader has. */
  readonly after: number;
  readonly numberOf: (row: Row) => number;
  readonly load: (limit: number, after: number) => Promise<readonly Row[]>;
}

/** A stream of the later rows of a list that is numbered in the order of commits. */
export function followNumbered<Row>(
  notifications: Notifications,
  topic: string,
  { after, numberOf, load }: Log<Row>,
): AsyncIterable<Row> {
  let seen = after;
  return follow(notifications, topic, async (again) => {
    const rows = await load(ROWS_AT_ONCE, seen);
    seen = Math.max(seen, ...rows.map(numberOf));
    if (rows.length === ROWS_AT_ONCE) again();
    return rows;
  });
}
