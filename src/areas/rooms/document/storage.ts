import type { EntityManager } from 'typeorm';
import * as Y from 'yjs';
import { batched, byOrdinal } from '../../../database/batching';
import { announce } from '../../../database/notifications';
import { topicOf } from '../../context';
import type { Code } from '../entities';

/** The version to read after for the whole document. */
export const BEGINNING = -1;

export interface StoredUpdate {
  readonly version: number;
  readonly update: Uint8Array;
}

/** One new version of a document, with the text that results. */
export interface Edit extends Code {
  readonly change: Uint8Array;
  /** The whole document, if it is to replace all that is stored. */
  readonly snapshot: Uint8Array | null;
}

type Since = readonly [roomId: string, version: number];

/** What takes a reader from a version to the latest. Who has missed a compaction gets its snapshot. */
export const loadUpdates = batched(async (db, keys: readonly Since[]) => {
  const rows = await db.query<(StoredUpdate & { ordinal: string })[]>(
    `SELECT asked.ordinal, stored.*
     FROM unnest($1::uuid[], $2::integer[]) WITH ORDINALITY AS asked (room_id, seen, ordinal),
     LATERAL (
       SELECT version, CASE version WHEN seen + 1 THEN change ELSE coalesce(snapshot, change) END AS update
       FROM code_updates WHERE room_id = asked.room_id AND version > seen ORDER BY version
     ) AS stored
     ORDER BY stored.version`,
    [keys.map(([roomId]) => roomId), keys.map(([, version]) => version)],
  );
  return byOrdinal<StoredUpdate>(keys, rows);
});

/** The whole document as one update, and the version to read after from there. */
export async function loadWhole(db: EntityManager, roomId: string): Promise<StoredUpdate> {
  const stored = await loadUpdates(db, [roomId, BEGINNING]);
  const update = Y.mergeUpdates(stored.map((one) => one.update));
  return { update, version: stored.at(-1)?.version ?? BEGINNING };
}

async function writeEdits(db: EntityManager, edits: readonly Edit[]): Promise<undefined[]> {
  await db.query(
    `WITH edit AS (
       SELECT * FROM unnest($1::uuid[], $2::integer[], $3::text[], $4::bytea[], $5::bytea[])
         AS edit (room_id, version, text, change, snapshot)
     ), texts AS (
       UPDATE room_code SET text = edit.text, version = edit.version FROM edit
       WHERE room_code.room_id = edit.room_id AND room_code.room_id = ANY($1)
     ), compacted AS (
       DELETE FROM code_updates
       WHERE room_id = ANY(ARRAY(SELECT room_id FROM edit WHERE snapshot IS NOT NULL))
     )
     INSERT INTO code_updates SELECT room_id, version, change, snapshot FROM edit`,
    [
      edits.map(({ roomId }) => roomId),
      edits.map(({ version }) => version),
      edits.map(({ text }) => text),
      edits.map(({ change }) => change),
      edits.map(({ snapshot }) => snapshot),
    ],
  );
  await announce(db, ...edits.map(({ roomId }) => topicOf('code', roomId)));
  return edits.map(() => undefined);
}

/** The update and the text commit together, so whatever reads the text agrees with the document. */
export const writeEdit = batched(writeEdits, { keyOf: (edit) => `${edit.roomId} ${edit.version}` });
