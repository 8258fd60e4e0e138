import type { EntityManager, EntitySchema } from 'typeorm';
import { batched, byOrdinal } from '../../database/batching';
import { loadPage, orderByTime, type Connection, type PageArguments } from '../../database/paging';
import { columnsOf } from '../../database/table';
import type { Stored } from './entities';

/** Which rows to list. A list's condition reads it as `asked`. */
export interface Asked {
  readonly parent: string;
  readonly words?: readonly string[] | null;
  readonly kind?: string | null;
}

export type List<Row> = (
  db: EntityManager,
  asked: Asked,
  page: PageArguments,
) => Promise<Connection<Row>>;

interface PageKey extends Asked {
  readonly size: number;
  readonly time: Date | string;
  readonly id?: string;
}

const ASKED = `ROWS FROM (
  json_to_recordset($1) AS (parent uuid, words text[], kind text, size integer, time timestamptz, id uuid)
) WITH ORDINALITY AS asked (parent, words, kind, size, after_time, after_id, ordinal)`;

/** A list by age, whose pages and counts take one statement each for any number of parents. */
export function listByAge<Row extends Stored>(
  entity: EntitySchema<Row>,
  first: 'oldest' | 'newest',
  condition = 'workspace_id = asked.parent',
): List<Row> {
  const { name } = entity.options;
  const [beyond, direction, start] =
    first === 'oldest' ? ['>', 'ASC', '-infinity'] : ['<', 'DESC', 'infinity'];
  const order = orderByTime<Row>(name, ({ createdAt, id }) => [createdAt, id]);

  const loadRows = batched(async (db, keys: readonly PageKey[]) => {
    const rows = await db.query<(Row & { ordinal: string })[]>(
      `SELECT asked.ordinal, page.* FROM ${ASKED}, LATERAL (
         SELECT ${columnsOf(entity)} FROM ${name}
         WHERE ${condition} AND (created_at, id) ${beyond} (after_time, after_id)
         ORDER BY created_at ${direction}, id ${direction} LIMIT asked.size
       ) AS page
       ORDER BY page."createdAt" ${direction}, page.id ${direction}`,
      [JSON.stringify(keys)],
    );
    return byOrdinal<Row>(keys, rows);
  });

  const countRows = batched(async (db, keys: readonly Asked[]) => {
    const rows = await db.query<{ count: string }[]>(
      `SELECT (SELECT count(*) FROM ${name} WHERE ${condition}) FROM ${ASKED} ORDER BY ordinal`,
      [JSON.stringify(keys)],
    );
    return rows.map(({ count }) => Number(count));
  });

  return (db, asked, page) =>
    loadPage(order, page, {
      load: (size, after) =>
        loadRows(db, { ...asked, size, time: after?.[0] ?? start, id: after?.[1] }),
      count: () => countRows(db, asked),
    });
}
