import { readRoom } from '../../../support/rooms';

export const SHAPE = 'id kind points text color fill strokeWidth fontSize layer version';

export const path = (length) => Array.from({ length }, (_, n) => [n, 2 * n]);

export const BOX = { kind: 'RECTANGLE', points: path(2) };

export async function draw(client, roomId, figure = {}) {
  const input = { roomId, ...BOX, ...figure };
  return (await client.did('addShape', input, `shape { ${SHAPE} }`)).shape;
}

export async function readBoard(client, roomId) {
  const selection = `whiteboard { version shapes(first: 100) { nodes { ${SHAPE} } } }`;
  const { version, shapes } = (await readRoom(client, roomId, selection)).whiteboard;
  return { version, shapes: shapes.nodes };
}

/** Adds copies of a whiteboard's only shape, more quickly than the API could. */
export function copyShapeUpTo(server, roomId, count) {
  return server.sql(
    `INSERT INTO whiteboard_changes
       (room_id, version, shape_id, shape, is_latest, author_id, changed_at)
     SELECT room_id, n, id, shape || jsonb_build_object('id', id, 'layer', n, 'version', n),
            true, author_id, changed_at
     FROM whiteboard_changes,
          (SELECT n, gen_random_uuid() AS id FROM generate_series(
             (SELECT max(version) + 1 FROM whiteboard_changes WHERE room_id = $1), $2) AS n) AS copies
     WHERE room_id = $1 AND is_latest AND shape IS NOT NULL`,
    [roomId, count],
  );
}
