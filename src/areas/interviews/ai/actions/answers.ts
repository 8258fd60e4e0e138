import { randomUUID } from 'node:crypto';
import { announce } from '../../../../database/notifications';
import { topicOf } from '../../../context';
import type { Context } from '../../context';
import type { AiFailure } from '../../generated';
import { storeChatMessage, type Room } from '../../../rooms';
import { happened } from '../../happenings';
import { Answers, type Answer } from '../entities';
import { findLatestVersion } from '../loaders';
import type { Completion } from '../model/completions';

export type Question = Pick<
  Answer,
  'roomId' | 'kind' | 'requesterId' | 'question' | 'messageId' | 'problemId'
>;

export type Outcome = Completion | { readonly failure: AiFailure };

/** Adds a pending answer to a locked room. */
export async function openAnswer(context: Context, question: Question): Promise<Answer> {
  const answer: Answer = {
    ...question,
    id: randomUUID(),
    status: 'PENDING',
    text: null,
    isTruncated: false,
    failure: null,
    version: await announceChange(context, question.roomId),
    requestedAt: new Date(),
    finishedAt: null,
  };
  await context.db.insert(Answers, answer);
  return answer;
}

/** Ends an answer of a locked room, unless it has ended already. */
export async function closeAnswer(
  context: Context,
  room: Room,
  { id, roomId, kind, requesterId: userId, problemId, requestedAt: askedAt }: Answer,
  outcome: Outcome,
): Promise<void> {
  const { db } = context;
  if (!(await db.existsBy(Answers, { id, status: 'PENDING' }))) return;

  const status = 'failure' in outcome ? 'FAILED' : 'DONE';
  const version = await announceChange(context, roomId);
  await db.update(Answers, { id }, { ...outcome, status, version, finishedAt: new Date() });
  if ('failure' in outcome) return;

  if (kind !== 'REPLY') {
    await happened.run(context, { kind: `${kind}_GIVEN`, roomId, userId, problemId, askedAt });
  } else if (room.status !== 'FINISHED') {
    await storeChatMessage(context, room, { authorId: null, text: outcome.text });
  }
}

/** Wakes the subscribers on commit, and gives the version under which they will find the change. */
async function announceChange({ db }: Context, roomId: string): Promise<number> {
  await announce(db, topicOf('ai', roomId));
  return (await findLatestVersion(db, roomId)) + 1;
}
