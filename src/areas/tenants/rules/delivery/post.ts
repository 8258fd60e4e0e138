import type { LookupAddress } from 'node:dns';
import dns from 'node:dns/promises';
import type { LookupFunction } from 'node:net';
import { Client } from 'undici';
import { isPermitted, spellsRefusedAddress } from './addresses';

const MAX_RESPONSE_BYTES = 1024;

interface Message {
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

interface Limits {
  readonly allowedRanges: readonly string[];
  /** For all of it, from the name's look-up to the response's last byte. */
  readonly timeoutMs: number;
  readonly signal: AbortSignal;
  readonly resolve?: (hostname: string) => Promise<LookupAddress[]>;
}

export type Answer =
  | { readonly status: number; readonly body: string; readonly retryAfter?: string }
  | { readonly failure: 'ADDRESS_REFUSED' | 'TIMED_OUT' | 'UNREACHABLE'; readonly code?: string };

class RefusedAddress extends Error {}

/**
 * Posts to a URL that a tenant chose. Each call has a connection of its own, which goes to the
 * very addresses that were checked, and a redirect is an answer like any other: it is not followed.
 *
 * @throws only when `limits.signal` fires before there is an answer.
 */
export async function post(url: URL, message: Message, limits: Limits): Promise<Answer> {
  // Node asks no resolver about a literal address.
  if (spellsRefusedAddress(url, limits.allowedRanges)) return { failure: 'ADDRESS_REFUSED' };

  const deadline = AbortSignal.timeout(limits.timeoutMs);
  const signal = AbortSignal.any([deadline, limits.signal]);
  const connect = { lookup: checkedLookup(limits), signal, timeout: 0 };
  const client = new Client(url.origin, { connect });
  try {
    const path = url.pathname + url.search;
    const response = await client.request({ ...message, method: 'POST', path, signal });
    const [retryAfter] = [response.headers['retry-after']].flat();
    return { status: response.statusCode, body: await readStart(response.body), retryAfter };
  } catch (error) {
    limits.signal.throwIfAborted();
    if (error instanceof RefusedAddress) return { failure: 'ADDRESS_REFUSED' };
    if (deadline.aborted) return { failure: 'TIMED_OUT' };
    return { failure: 'UNREACHABLE', code: codeOf(error) };
  } finally {
    await client.destroy();
  }
}

function checkedLookup({ allowedRanges, resolve = resolveBySystem }: Limits): LookupFunction {
  return (hostname, { all }, done) => {
    resolve(hostname).then(
      (found) => {
        const [first] = found;
        if (!first || !found.every(({ address }) => isPermitted(address, allowedRanges))) {
          done(new RefusedAddress(), []);
        } else if (all) done(null, found);
        else done(null, first.address, first.family);
      },
      (error: Error) => done(error, []),
    );
  };
}

function resolveBySystem(hostname: string): Promise<LookupAddress[]> {
  return dns.lookup(hostname, { all: true });
}

async function readStart(body: AsyncIterable<Buffer>): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of body) {
      start = Buffer.concat([start, chunk]);
      if (start.length >= MAX_RESPONSE_BYTES) break;
    }
  } catch {
    // The status decides. A body that breaks off, or never ends, does not take it back.
  }
  return start.toString('utf8', 0, MAX_RESPONSE_BYTES).replaceAll('\0', '\uFFFD');
}

/** Such as `ECONNREFUSED`. The error's message could name an address of the operator's network. */
function codeOf(error: unknown): string | undefined {
  const code = typeof error === 'object' && error !== null && 'code' in error && error.code;
  return typeof code === 'string' ? code : undefined;
}
