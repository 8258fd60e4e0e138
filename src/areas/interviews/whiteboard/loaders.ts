import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { batched, byOrdinal } from '../../../database/batching';
import { numberedList } from '../../../database/numbered-list';
import {
  loadPage,
  type Connection,
  type Order,
  type PageArguments,
} from '../../../database/paging';
import { WhiteboardChanges, type Shape, type Whiteboard } from './entities';

export const MAX_SHAPES = 1000;

export const changes = numberedList(WhiteboardChanges, 'roomId', 'version');

export async function loadWhiteboard(db: EntityManager, roomId: string): Promise<Whiteboard> {
  return { roomId, version: await changes.last(db, roomId) };
}

export const countShapes = batched(async (db, roomIds: readonly string[]) => {
  const rows = await db.query<{ count: number }[]>(
    `SELECT (SELECT count(*)::integer FROM whiteboard_changes
             WHERE room_id = id AND layer IS NOT NULL)
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal) ORDER BY ordinal`,
    [roomIds],
  );
  return rows.map(({ count }) => count);
});

interface ShapesKey {
  readonly roomId: string;
  readonly limit: number;
  readonly after: number | null;
}

const loadShapes = batched(async (db, keys: readonly ShapesKey[]) => {
  const rows = await db.query<{ ordinal: string; shape: Shape }[]>(
    `SELECT asked.ordinal, page.shape
     FROM unnest($1::uuid[], $2::integer[], $3::integer[])
       WITH ORDINALITY AS asked (room_id, size, after, ordinal),
     LATERAL (
       SELECT shape, layer FROM whiteboard_changes
       WHERE room_id = asked.room_id AND layer > asked.after
       ORDER BY layer LIMIT asked.size
     ) AS page
     ORDER BY page.layer`,
    [
      keys.map(({ roomId }) => roomId),
      keys.map(({ limit }) => limit),
      keys.map(({ after }) => after ?? 0),
    ],
  );
  return byOrdinal(keys, rows).map((page) => page.map(({ shape }) => shape));
});

export function loadAllShapes(db: EntityManager, roomId: string): Promise<Shape[]> {
  return loadShapes(db, { roomId, limit: MAX_SHAPES, after: null });
}

const BOTTOM_FIRST: Order<Shape, number> = {
  name: 'shapes',
  key: z.int32(),
  keyOf: (shape) => shape.layer,
};

export function listShapes(
  db: EntityManager,
  roomId: string,
  page: PageArguments,
): Promise<Connection<Shape>> {
  return loadPage(BOTTOM_FIRST, page, {
    load: (limit, after) => loadShapes(db, { roomId, limit, after }),
    count: () => countShapes(db, roomId),
  });
}
