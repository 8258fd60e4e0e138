import type { EntityManager, EntitySchema } from 'typeorm';
import { count, loadPage, orderByTime, type Connection, type PageArguments } from './paging';
import { columnsOf } from './table';

interface Selection {
  /** A FROM clause with a WHERE that takes a further AND. */
  readonly from: string;
  readonly values: unknown[];
}

/** A page of the selected rows of a table, by `(created_at, id)`. */
export function listNewestFirst<Row extends { readonly id: string; readonly createdAt: Date }>(
  db: EntityManager,
  entity: EntitySchema<Row>,
  { from, values }: Selection,
  page: PageArguments,
): Promise<Connection<Row>> {
  const order = orderByTime<Row>(entity.options.name, (row) => [row.createdAt, row.id]);
  const [size, time, id] = [1, 2, 3].map((offset) => `$${values.length + offset}`);
  return loadPage(order, page, {
    load: (limit, after) =>
      db.query<Row[]>(
        `SELECT ${columnsOf(entity)} FROM ${from}
           AND (${time}::timestamptz IS NULL OR (created_at, id) < (${time}, ${id}))
         ORDER BY created_at DESC, id DESC LIMIT ${size}`,
        [...values, limit, after?.[0], after?.[1]],
      ),
    count: () => count(db, from, values),
  });
}
