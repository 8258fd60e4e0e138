import { followNumbered } from '../../../database/numbered-list';
import { topicOf } from '../../context';
import type { Context } from '../context';
import type { SubscriptionWhiteboardChangedArgs } from '../generated';
import { badInput } from '../../input';
import type { WhiteboardChange } from './entities';
import { changes, loadWhiteboard } from './loaders';

export async function followWhiteboard(
  { services, db }: Context,
  { roomId, afterVersion }: SubscriptionWhiteboardChangedArgs,
): Promise<AsyncIterable<WhiteboardChange>> {
  const { version } = await loadWhiteboard(db, roomId);
  const after = afterVersion ?? version;
  if (after < 0 || after > version) {
    throw badInput('afterVersion', `must be from 0 to the whiteboard's version, ${version}`);
  }
  return followNumbered(services.notifications, topicOf('whiteboard', roomId), {
    after,
    numberOf: (change) => change.version,
    load: (limit, seen) => changes.ascending(db, { parentId: roomId, limit, after: seen }),
  });
}
