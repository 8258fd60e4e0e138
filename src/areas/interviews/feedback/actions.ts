import { z } from 'zod';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { GiveFeedbackInput } from '../generated';
import { readInput, text } from '../../input';
import { loadSeats } from '../sessions';
import { FeedbackEntries, type Feedback } from './entities';

const mark = z.number().min(1).max(5);

const FIELDS = {
  ratings: z.object({ communication: mark, expertise: mark, overall: mark }),
  comment: text(4000).nullable(),
};

export async function giveFeedback(context: Context, input: GiveFeedbackInput): Promise<Feedback> {
  const { ratings, comment } = readInput(FIELDS, {
    ratings: input.ratings,
    comment: input.comment?.trim() ? input.comment : null,
  });
  const sessionId = input.sessionId.toLowerCase();
  const authorId = callerId(context);
  const seats = await loadSeats(context.db, sessionId);
  const recipientId = [...seats.values()].find((userId) => userId !== authorId);
  if (!recipientId) throw new Error('Feedback was allowed in a session without a second seat.');

  const entry = { sessionId, authorId, recipientId, ...ratings, comment, givenAt: new Date() };
  await context.db.insert(FeedbackEntries, entry);
  return entry;
}
