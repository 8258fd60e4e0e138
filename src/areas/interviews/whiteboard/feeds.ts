import { batched, byOrdinal } from '../../../database/batching';
import { follow } from '../../../database/feed';
import { columnsOf } from '../../../database/table';
import { topicOf, type Context } from '../../context';
import type { SubscriptionWhiteboardChangedArgs } from '../../generated';
import { badInput } from '../../input';
import { WhiteboardChanges, type WhiteboardChange } from './entities';
import { loadWhiteboard } from './loaders';

const CHANGES_AT_ONCE = 100;

// Batched, so that all who watch one whiteboard share a statement.
const loadLaterChanges = batched(
  async (db, keys: readonly (readonly [roomId: string, after: number])[]) => {
    const rows = await db.query<(WhiteboardChange & { ordinal: string })[]>(
      `SELECT asked.ordinal, page.*
       FROM unnest($1::uuid[], $2::integer[]) WITH ORDINALITY AS asked (room_id, after, ordinal),
       LATERAL (
         SELECT ${columnsOf(WhiteboardChanges)} FROM whiteboard_changes
         WHERE room_id = asked.room_id AND version > asked.after
         ORDER BY version LIMIT ${CHANGES_AT_ONCE}
       ) AS page
       ORDER BY page.version`,
      [keys.map(([roomId]) => roomId), keys.map(([, after]) => after)],
    );
    return byOrdinal<WhiteboardChange>(keys, rows);
  },
);

export async function followWhiteboard(
  { services, db }: Context,
  { roomId, afterVersion }: SubscriptionWhiteboardChangedArgs,
): Promise<AsyncIterable<WhiteboardChange>> {
  const { version } = await loadWhiteboard(db, roomId);
  let after = afterVersion ?? version;
  if (after < 0 || after > version) {
    throw badInput('afterVersion', `must be from 0 to the whiteboard's version, ${version}`);
  }
  return follow(services.notifications, topicOf('whiteboard', roomId), async (again) => {
    const changes = await loadLaterChanges(db, [roomId, after]);
    after = changes.at(-1)?.version ?? after;
    if (changes.length === CHANGES_AT_ONCE) again();
    return changes;
  });
}
