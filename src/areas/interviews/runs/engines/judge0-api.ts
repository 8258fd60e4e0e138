import { setTimeout as sleep } from 'node:timers/promises';
import type { z } from 'zod';
import { RunError } from '../run-error';

export interface Judge0Server {
  readonly url: string;
  readonly key: string | undefined;
  readonly keyHeader: string;
}

interface Call<Answer> {
  readonly query?: Readonly<Record<string, string>>;
  /** Makes it a POST. */
  readonly body?: object;
  readonly answer: z.ZodType<Answer>;
  readonly signal: AbortSignal;
}

const REQUEST_MS = 15_000;
/** A short fault is waited out here, so that the programs which Judge0 has need not run again. */
const PAUSES_MS = [250, 1000];
const LONGEST_PAUSE_MS = 10_000;

/** Calls `/submissions/batch`. All text goes as Base64, since Judge0 refuses to send bad UTF-8. */
export async function callBatch<Answer>(server: Judge0Server, call: Call<Answer>): Promise<Answer> {
  for (let tries = 0; ; tries++) {
    const { status, text, retryAfter } = await send(server, call);
    if (status >= 200 && status < 300) return readAnswer(text, call.answer);

    // A full queue and maintenance are 503; a hosted plan's quota is 429.
    const mayPass = status === 0 || status === 408 || status === 429 || status >= 500;
    const pause = PAUSES_MS[tries];
    if (!mayPass || pause === undefined) {
      const what = status === 0 ? 'did not answer' : `answered ${status}`;
      const failure = mayPass ? 'JUDGE0_UNAVAILABLE' : 'JUDGE0_REFUSED';
      throw new RunError(failure, `Judge0 ${what}: ${text.slice(0, 300)}`);
    }
    const asked = Math.min(Number(retryAfter) * 1000 || 0, LONGEST_PAUSE_MS);
    await sleep(Math.max(pause, asked), undefined, { signal: call.signal });
  }
}

/** Without an answer, the status is 0. */
async function send(
  { url, key, keyHeader }: Judge0Server,
  { query, body, signal }: Call<unknown>,
): Promise<{ status: number; text: string; retryAfter?: string | null }> {
  const search = new URLSearchParams({ ...query, base64_encoded: 'true' }).toString();
  try {
    const response = await fetch(`${url.replace(/\/$/, '')}/submissions/batch?${search}`, {
      method: body ? 'POST' : 'GET',
      headers: { 'content-type': 'application/json', ...(key && { [keyHeader]: key }) },
      body: JSON.stringify(body),
      redirect: 'manual', // The key and the hidden inputs go to this server and no other.
      signal: AbortSignal.any([signal, AbortSignal.timeout(REQUEST_MS)]),
    });
    const { status, headers } = response;
    return { status, text: await response.text(), retryAfter: headers.get('retry-after') };
  } catch (error) {
    signal.throwIfAborted();
    return { status: 0, text: String((error instanceof Error && error.cause) || error) };
  }
}

function readAnswer<Answer>(text: string, answer: z.ZodType<Answer>): Answer {
  try {
    return answer.parse(JSON.parse(text));
  } catch (cause) {
    throw new RunError('JUDGE0_UNAVAILABLE', 'Judge0 gave an answer that was not expected.', {
      cause,
    });
  }
}
