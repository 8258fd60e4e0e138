import type { RateLimit } from '../../../../database/rate-limits';
import { UsherError } from '../../../../errors/usher-error';
import { callerId } from '../../../context';
import type { Context, Settings } from '../../context';
import type { AiFailure, RequestHintInput, RequestReviewInput } from '../../generated';
import { readInput, text } from '../../../input';
import { findParticipant, lockRoom, messageSent } from '../../../rooms';
import type { Answer } from '../entities';
import { endpointOf } from '../model/endpoint';
import { describeScene, loadScene, type Scene } from '../scene';
import { queueAnswer } from '../tasks';
import { closeAnswer, openAnswer, type Question } from './answers';

const FIELDS = { question: text(1000).nullish().default(null) };

export async function requestHint(context: Context, input: RequestHintInput): Promise<Answer> {
  const { question } = readInput(FIELDS, input);
  const scene = await loadScene(context.db, await lockRoom(context, input.roomId));
  await admit(context);
  return ask(context, scene, { kind: 'HINT', question, messageId: null });
}

export async function requestReview(context: Context, input: RequestReviewInput): Promise<Answer> {
  const { question } = readInput(FIELDS, input);
  const scene = await loadScene(context.db, await lockRoom(context, input.roomId));
  endpointOf(context.services.settings); // Writing some code would not help a server without one.
  if (scene.code.trim() === '') {
    throw new UsherError(
      'CONFLICT',
      'NO_CODE',
      'The editor is empty, so there is nothing to review.',
    );
  }
  await admit(context);
  return ask(context, scene, { kind: 'REVIEW', question, messageId: null });
}

/** The interviewer of an AI room answers its candidate. The message is sent even if it cannot. */
export const replyToCandidate = messageSent.on(async (context: Context, message) => {
  if (message.authorId === null) return;
  const room = await lockRoom(context, message.roomId);
  if (room.mode !== 'AI') return;
  const author = await findParticipant(context, room, message.authorId);
  if (author?.role !== 'CANDIDATE') return;

  const scene = await loadScene(context.db, room);
  const request = { kind: 'REPLY', question: message.text, messageId: message.id } as const;
  const failure = await admit(context).catch(toFailure);
  if (failure) await closeAnswer(context, room, await open(context, scene, request), { failure });
  else await ask(context, scene, request);
});

type Request = Pick<Question, 'kind' | 'question' | 'messageId'>;

export function aiRequestLimit({ aiRequestsPerHour: attempts }: Settings): RateLimit {
  return { name: 'ai', counts: 'requests to the model', attempts, seconds: 3600 };
}

/** Makes sure that there is a model to ask, and counts against the caller's allowance. */
async function admit(context: Context): Promise<void> {
  const { settings, rateLimits } = context.services;
  endpointOf(settings);
  await rateLimits.spend([aiRequestLimit(settings), callerId(context)]);
}

function toFailure(error: unknown): AiFailure {
  if (!(error instanceof UsherError)) throw error;
  const reason = error.code === 'RATE_LIMITED' ? 'RATE_LIMITED' : 'NOT_CONFIGURED';
  return { reason, message: error.message };
}

function open(context: Context, { room, problem }: Scene, request: Request): Promise<Answer> {
  const where = { roomId: room.id, problemId: problem?.id ?? null };
  return openAnswer(context, { ...request, ...where, requesterId: callerId(context) });
}

async function ask(context: Context, scene: Scene, request: Request): Promise<Answer> {
  const answer = await open(context, scene, request);
  await queueAnswer(context.db, context.services, answer, {
    scene: describeScene(scene),
    tries: 0,
  });
  return answer;
}
