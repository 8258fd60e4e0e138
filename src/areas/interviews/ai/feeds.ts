import { followNumbered } from '../../../database/numbered-list';
import { callerId, topicOf } from '../../context';
import type { Context } from '../context';
import type { Answer } from './entities';
import { findChangedAnswers, findLatestVersion } from './loaders';

export async function followAnswers(
  context: Context,
  roomId: string,
): Promise<AsyncIterable<Answer>> {
  const { db, services } = context;
  const view = { roomId, userId: callerId(context) };
  return followNumbered(services.notifications, topicOf('ai', roomId), {
    after: await findLatestVersion(db, roomId),
    numberOf: (answer) => answer.version,
    load: (limit, after) => findChangedAnswers(db, view, { after, limit }),
  });
}
