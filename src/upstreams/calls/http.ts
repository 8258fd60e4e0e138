import type { UpstreamConfig } from '../upstream';
import { toResult, type Request, type Result } from './result';

/** Sends one operation, once. The timeout covers the whole answer. */
export async function post(
  { url, timeoutMs, maxResponseBytes }: UpstreamConfig,
  request: Request,
  token: string | undefined,
): Promise<Result> {
  const response = await fetch(url, {
    method: 'POST',
    headers: {
      accept: 'application/graphql-response+json, application/json',
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(request),
    // A redirect would repeat a mutation, at an address that nobody has configured.
    redirect: 'error',
    signal: AbortSignal.timeout(timeoutMs),
  });
  const text = await readBody(response, maxResponseBytes);
  try {
    return toResult(JSON.parse(text));
  } catch {
    throw new Error(`Its answer, with the status ${response.status}, is not a GraphQL result.`);
  }
}

async function readBody(response: Response, maxBytes: number): Promise<string> {
  const body: AsyncIterable<Uint8Array> | [] = response.body ?? [];
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`Its answer exceeds maxResponseBytes (${maxBytes}).`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
