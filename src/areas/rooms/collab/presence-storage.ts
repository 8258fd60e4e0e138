import type { EntityManager } from 'typeorm';
import { batched, byOrdinal } from '../../../database/batching';
import { announce } from '../../../database/notifications';
import { topicOf } from '../../context';
import type { AwarenessEntry } from './protocol';

// In PostgreSQL, so that replicas share who is there, and whose each client id is.

/** Clients drop a state that is this old, as after the crash of a replica. */
const OUTDATED = `now() - interval '30 seconds'`;
/** Until then, nobody else can take the id of a client that has gone. */
const FORGOTTEN = `now() - interval '1 day'`;

export interface Presence extends AwarenessEntry {
  readonly roomId: string;
  readonly userId: string;
  readonly connectionId: string;
}

export const topicOfPresence = (roomId: string): string => topicOf('presence', roomId);

export const loadPresence = batched(async (db, roomIds: readonly string[]) => {
  const rows = await db.query<(AwarenessEntry & { ordinal: string })[]>(
    `SELECT ordinal, client_id::float8 AS "clientId", clock::float8, state
     FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (room_id, ordinal)
     JOIN collab_presence USING (room_id) WHERE seen_at > ${OUTDATED}`,
    [roomIds],
  );
  return byOrdinal<AwarenessEntry>(roomIds, rows);
});

async function writePresences(db: EntityManager, all: readonly Presence[]): Promise<boolean[]> {
  const written = await db.query<Pick<Presence, 'connectionId'>[]>(
    `INSERT INTO collab_presence AS stored
     SELECT DISTINCT ON ("roomId", "clientId") *, now() FROM json_to_recordset($1) AS given (
       "roomId" uuid, "clientId" bigint, "userId" uuid, "connectionId" uuid, clock bigint, state text
     ) ORDER BY "roomId", "clientId", clock DESC
     ON CONFLICT (room_id, client_id) DO UPDATE SET connection_id = excluded.connection_id,
       clock = excluded.clock, state = excluded.state, seen_at = excluded.seen_at
     WHERE stored.user_id = excluded.user_id
       AND (excluded.state IS NOT NULL OR stored.connection_id = excluded.connection_id)
     RETURNING connection_id AS "connectionId"`,
    [JSON.stringify(all)],
  );
  await announce(db, ...all.map(({ roomId }) => topicOfPresence(roomId)));
  const ids = new Set(written.map(({ connectionId }) => connectionId));
  return all.map(({ connectionId }) => ids.has(connectionId));
}

/**
 * False if the client id is another account's. An account can take over its own from an earlier
 * connection, whose end then removes nothing.
 */
export const writePresence = batched(writePresences, { keyOf: (one) => one.connectionId });

/** Whether another account has been in the room under one of these client ids. */
export async function isAnothersId(
  db: EntityManager,
  { roomId, userId }: Pick<Presence, 'roomId' | 'userId'>,
  clientIds: readonly number[],
): Promise<boolean> {
  const rows = await db.query<unknown[]>(
    `SELECT FROM collab_presence
     WHERE room_id = $1 AND user_id <> $2 AND client_id = ANY($3::numeric[]) LIMIT 1`,
    [roomId, userId, clientIds],
  );
  return rows.length > 0;
}

export async function forgetOldPresence(db: EntityManager): Promise<void> {
  await db.query(`DELETE FROM collab_presence WHERE seen_at < ${FORGOTTEN}`);
}
