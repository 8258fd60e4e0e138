import { z } from 'zod';
import type { AiFailure, AiFailureReason } from '../../generated';

const MESSAGES = {
  MODEL_UNAVAILABLE: 'The model is not available. Try again later.',
  MODEL_BUSY: 'The model has too many requests. Try again later.',
  MODEL_QUOTA_EXHAUSTED: "This server's quota for the model is used up. Tell its operator.",
  MODEL_REJECTED: "The model's endpoint rejected the request. The server's log says why.",
  MODEL_DECLINED: 'The model declined to answer.',
  MODEL_TIMED_OUT: 'The model took too long to answer.',
  MODEL_ANSWER_INVALID: "The model gave no usable answer. The server's log says why.",
} satisfies Partial<Record<AiFailureReason, string>>;

type Reason = keyof typeof MESSAGES;

/** Its message is for the log. Clients get `failure`, since an endpoint may echo part of its key. */
export class ModelError extends Error {
  override readonly name = 'ModelError';
  readonly failure: AiFailure;
  /** Whether the same request may succeed later. */
  readonly mayPass: boolean;

  constructor(
    reason: Reason,
    message: string,
    readonly retryAfterMs = 0,
  ) {
    super(message);
    this.failure = { reason, message: MESSAGES[reason] };
    this.mayPass = reason === 'MODEL_UNAVAILABLE' || reason === 'MODEL_BUSY';
  }
}

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: string;
}

const MAX_LOGGED_CHARACTERS = 500;

export function errorOf(reply: Reply): ModelError {
  const { status, headers, body } = reply;
  const message = `The model's endpoint answered ${status}: ${body.slice(0, MAX_LOGGED_CHARACTERS)}`;
  return new ModelError(reasonOf(reply), message, retryAfterMs(headers));
}

const ERROR = z.object({
  error: z.object({ type: z.unknown().optional(), code: z.unknown().optional() }),
});

function reasonOf({ status, body }: Reply): Reason {
  const { type, code } = ERROR.safeParse(parseJson(body)).data?.error ?? {};
  // OpenAI sends this as 429 too, but waiting does not mend it.
  if (status === 402 || [type, code].includes('insufficient_quota')) return 'MODEL_QUOTA_EXHAUSTED';
  if (code === 'content_filter') return 'MODEL_DECLINED';
  if (status === 429) return 'MODEL_BUSY';
  return status === 408 || status === 409 || status >= 500 ? 'MODEL_UNAVAILABLE' : 'MODEL_REJECTED';
}

/** Retry-After holds seconds or a date. Some providers send milliseconds beside it. */
function retryAfterMs(headers: Headers): number {
  const value = headers.get('retry-after') ?? '';
  const standard = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number(headers.get('retry-after-ms')) || standard || 0;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
