import { z } from 'zod';
import type { Endpoint } from './endpoint';
import { errorOf, ModelError, parseJson, type Reply } from './failures';

const MAX_BODY_BYTES = 1024 * 1024;

export interface Message {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string;
}

interface Prompt {
  readonly messages: readonly Message[];
  /** Where its answer is cut. */
  readonly maxCharacters: number;
}

export interface Completion {
  readonly text: string;
  readonly isTruncated: boolean;
}

/** Asks an OpenAI-compatible endpoint for a chat completion. @throws ModelError */
export async function complete(
  endpoint: Endpoint,
  { messages, maxCharacters }: Prompt,
  signal: AbortSignal,
): Promise<Completion> {
  const { model, maxTokens } = endpoint;
  let reply = await post(endpoint, { model, messages, max_tokens: maxTokens }, signal);
  // Some servers know only the old name of the limit. OpenAI's reasoning models ask for the new.
  if (reply.status === 400 && reply.body.includes('max_completion_tokens')) {
    reply = await post(endpoint, { model, messages, max_completion_tokens: maxTokens }, signal);
  }
  if (reply.status === 200) return readCompletion(reply.body, maxCharacters);
  throw errorOf({ ...reply, body: withoutKey(reply.body, endpoint) });
}

async function post(endpoint: Endpoint, request: object, signal: AbortSignal): Promise<Reply> {
  const { url, key, timeoutMs } = endpoint;
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify(request),
      redirect: 'manual', // The candidate's code goes to the configured address and no other.
      signal: AbortSignal.any([signal, timeout]),
    });
    return { status: response.status, headers: response.headers, body: await readBody(response) };
  } catch (error) {
    if (error instanceof ModelError || signal.aborted) throw error;
    if (timeout.aborted) {
      throw new ModelError('MODEL_TIMED_OUT', `The model did not answer within ${timeoutMs} ms.`);
    }
    const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const message = `The call to the model broke off: ${String(cause)}`;
    throw new ModelError('MODEL_UNAVAILABLE', withoutKey(message, endpoint));
  }
}

async function readBody({ body }: Response): Promise<string> {
  const stream: AsyncIterable<Uint8Array> | [] = body ?? [];
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw invalid(`is larger than ${MAX_BODY_BYTES} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

const CHOICE = z.object({
  message: z.object({ content: z.string().nullish(), refusal: z.string().nullish() }),
  finish_reason: z.string().nullish(),
});
const COMPLETION = z.object({ choices: z.array(CHOICE) });

function readCompletion(body: string, maxCharacters: number): Completion {
  const choice = COMPLETION.safeParse(parseJson(body)).data?.choices[0];
  if (!choice) throw invalid('is not a chat completion');
  const { message, finish_reason: finish } = choice;
  if (message.refusal || finish === 'content_filter') {
    throw new ModelError('MODEL_DECLINED', 'The model, or its content filter, declined to answer.');
  }

  // PostgreSQL stores neither a NUL nor half of a surrogate pair.
  const whole = (message.content ?? '').replaceAll('\0', '').trim();
  const text = whole.slice(0, maxCharacters).toWellFormed();
  if (text === '') {
    throw invalid(
      finish === 'length' ? 'used up USHER_AI_MAX_TOKENS before its first word' : 'is empty',
    );
  }
  return { text, isTruncated: finish === 'length' || text.length < whole.length };
}

function invalid(fault: string): ModelError {
  return new ModelError('MODEL_ANSWER_INVALID', `The model's answer ${fault}.`);
}

function withoutKey(text: string, { key }: Endpoint): string {
  return key ? text.replaceAll(key, '[key]') : text;
}
