import type { EntityManager } from 'typeorm';
import { enqueue, type Task } from '../../../database/queue/task';
import { UsherError } from '../../../errors/usher-error';
import type { Services } from '../context';
import type { AiFailure } from '../generated';
import { actInRoom } from '../room-jobs';
import { closeAnswer, type Outcome } from './actions/answers';
import type { Answer } from './entities';
import { loadAnswer } from './loaders';
import { complete } from './model/completions';
import { endpointOf } from './model/endpoint';
import { ModelError } from './model/failures';
import { writePrompt } from './prompts';

const MAX_ANSWER_CHARACTERS = 12_000;
const TRIES = 3;
const FIRST_PAUSE_MS = 1000;
/** Nobody waits longer than this for a hint. */
const LONGEST_PAUSE_MS = 60_000;

interface Job {
  readonly answerId: string;
  /** The problem and the code as they were when the answer was asked for. */
  readonly scene: string;
  /** How many have failed so far. */
  readonly tries: number;
}

export const askModel: Task<Services, Job> = {
  name: 'ask-model',
  lane: 'network',
  // These are for our own faults. After the model's, it queues a new job, for when the model says.
  attempts: 3,

  async run(services, job, { signal }) {
    const db = services.database.manager;
    const answer = await loadAnswer(db, job.answerId);
    if (answer?.status !== 'PENDING') return;

    const prompt = {
      messages: await writePrompt(db, answer, job.scene),
      maxCharacters: longestText(services, answer),
    };
    try {
      await record(services, answer, await complete(endpointOf(services.settings), prompt, signal));
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      const tries = job.tries + 1;
      const pause = pauseAfter(error, tries);
      if (pause !== null) {
        return queueAnswer(db, services, answer, { ...job, tries }, new Date(Date.now() + pause));
      }
      await record(services, answer, { failure: error.failure });
      services.logError(error);
    }
  },

  async giveUp(services, { answerId }, cause) {
    const answer = await loadAnswer(services.database.manager, answerId);
    if (answer) await record(services, answer, { failure: failureOf(cause) });
  },
};

/**
 * Rooms are dealt out to a few series. That answers each room in order, and keeps a slow model
 * from taking the whole lane, in which a kick may be waiting to reach the media server.
 */
export function queueAnswer(
  db: EntityManager,
  { settings }: Services,
  { id, roomId }: Answer,
  job: Omit<Job, 'answerId'>,
  runAt?: Date,
): Promise<void> {
  const series = `ai:${Number.parseInt(roomId.slice(0, 8), 16) % settings.aiConcurrency}`;
  return enqueue(db, askModel, { ...job, answerId: id }, { series, runAt });
}

/** A reply must also fit a chat message. */
function longestText({ settings }: Services, { kind }: Answer): number {
  return Math.min(MAX_ANSWER_CHARACTERS, kind === 'REPLY' ? settings.maxChatCharacters : Infinity);
}

/** How long to wait before the next try, or null if there should be none. */
function pauseAfter(error: ModelError, tries: number): number | null {
  if (!error.mayPass || tries >= TRIES) return null;
  const backoff = FIRST_PAUSE_MS * 2 ** (tries - 1) * (1 + Math.random() / 2);
  const pause = Math.max(backoff, error.retryAfterMs);
  return pause <= LONGEST_PAUSE_MS ? pause : null;
}

function failureOf(cause: unknown): AiFailure {
  // A worker that runs apart may lack the server's settings.
  if (cause instanceof UsherError && cause.reason === 'NOT_CONFIGURED') {
    return { reason: 'NOT_CONFIGURED', message: cause.message };
  }
  return { reason: 'INTERRUPTED', message: 'The work on this answer broke off. Ask again.' };
}

function record(services: Services, answer: Answer, outcome: Outcome): Promise<void> {
  const { id: answerId, roomId } = answer;
  const result = 'failure' in outcome ? outcome.failure.reason : 'DONE';
  const step = { roomId, operation: 'closeAiAnswer', details: { answerId, result } };
  return actInRoom(services, step, (context, room) => closeAnswer(context, room, answer, outcome));
}
