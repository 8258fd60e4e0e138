import { follow } from '../../../database/feed';
import { callerId, topicOf, type Context } from '../../context';
import type { Answer } from './entities';
import { findChangedAnswers, findLatestVersion } from './loaders';

const ANSWERS_AT_ONCE = 100;

export async function followAnswers(
  context: Context,
  roomId: string,
): Promise<AsyncIterable<Answer>> {
  const { db, services } = context;
  const view = { roomId, userId: callerId(context) };
  let after = await findLatestVersion(db, roomId);
  return follow(services.notifications, topicOf('ai', roomId), async (again) => {
    const answers = await findChangedAnswers(db, view, { after, limit: ANSWERS_AT_ONCE });
    after = answers.at(-1)?.version ?? after;
    if (answers.length === ANSWERS_AT_ONCE) again();
    return answers;
  });
}
