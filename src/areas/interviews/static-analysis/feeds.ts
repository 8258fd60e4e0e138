import { followNumbered } from '../../../database/numbered-list';
import { topicOf } from '../../context';
import type { Context } from '../context';
import type { Analysis } from './entities';
import { revisions } from './loaders';

export const topicOfAnalyses = (roomId: string): string => topicOf('analyses', roomId);

export async function followAnalyses(
  { services, db }: Context,
  roomId: string,
): Promise<AsyncIterable<Analysis>> {
  return followNumbered(services.notifications, topicOfAnalyses(roomId), {
    after: await revisions.last(db, roomId),
    numberOf: (analysis) => analysis.revision,
    load: (limit, after) => revisions.ascending(db, { parentId: roomId, limit, after }),
  });
}
