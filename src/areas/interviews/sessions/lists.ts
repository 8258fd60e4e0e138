import type { EntityManager, EntitySchema } from 'typeorm';
import { z } from 'zod';
import { batched, byOrdinal, type Lookup } from '../../../database/batching';
import {
  loadPage,
  type Connection,
  type Order,
  type PageArguments,
} from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import { CodeSnapshots, SessionEvents, SessionParticipants, type Entry } from './entities';

interface Range {
  readonly sessionId: string;
  readonly after: number;
  readonly limit: number;
}

interface List<Row> {
  readonly load: Lookup<Range, Row[]>;
  readonly count: Lookup<string, number>;
  readonly page: (db: EntityManager, id: string, page: PageArguments) => Promise<Connection<Row>>;
}

/** Reads one of a session's lists, for any number of sessions in one statement. */
function listOf<Row extends Entry>(entity: EntitySchema<Row>): List<Row> {
  const { name } = entity.options;
  const order: Order<Row, number> = { name, key: z.int32(), keyOf: (row) => row.position };

  const load = batched(async (db, ranges: readonly Range[]) => {
    const rows = await db.query<(Row & { ordinal: string })[]>(
      `SELECT asked.ordinal, page.*
       FROM unnest($1::uuid[], $2::integer[], $3::integer[])
         WITH ORDINALITY AS asked (id, after, size, ordinal),
       LATERAL (
         SELECT ${columnsOf(entity)} FROM ${name}
         WHERE session_id = asked.id AND position > asked.after
         ORDER BY position LIMIT asked.size
       ) AS page
       ORDER BY page.position`,
      [
        ranges.map(({ sessionId }) => sessionId),
        ranges.map(({ after }) => after),
        ranges.map(({ limit }) => limit),
      ],
    );
    return byOrdinal<Row>(ranges, rows);
  });

  const count = batched(async (db, ids: readonly string[]) => {
    const rows = await db.query<{ last: number | null }[]>(
      `SELECT (SELECT max(position) FROM ${name} WHERE session_id = asked.id) AS last
       FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal) ORDER BY asked.ordinal`,
      [ids],
    );
    return rows.map(({ last }) => last ?? 0);
  });

  return {
    load,
    count,
    page: (db, sessionId, page) =>
      loadPage(order, page, {
        load: (limit, after) => load(db, { sessionId, after: after ?? 0, limit }),
        count: () => count(db, sessionId),
      }),
  };
}

export const { page: listParticipants, count: countParticipants } = listOf(SessionParticipants);

export const { page: listEvents, count: countEvents } = listOf(SessionEvents);

export const { page: listSnapshots, load: loadSnapshots } = listOf(CodeSnapshots);
