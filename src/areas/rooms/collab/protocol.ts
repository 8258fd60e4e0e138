import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { UsherError } from '../../../errors/usher-error';
import { malformed } from '../document/client-updates';

// y-websocket's messages. The readers of y-protocols would apply an update before it is decided.

const MESSAGE = { sync: 0, awareness: 1, queryAwareness: 3 };
const SYNC = { request: 0, reply: 1, update: 2 };
const MAX_STATE_BYTES = 4096;

/** What one client says of itself. Without a state, it has gone. */
export interface AwarenessEntry {
  readonly clientId: number;
  readonly clock: number;
  /** JSON. */
  readonly state: string | null;
}

export type Message =
  | { readonly type: 'syncRequest'; readonly stateVector: Uint8Array }
  | { readonly type: 'update'; readonly bytes: Uint8Array }
  | { readonly type: 'awareness'; readonly entries: readonly AwarenessEntry[] }
  | { readonly type: 'queryAwareness' };

/** @throws UsherError if it is malformed, or if an awareness state is too large. */
export function readMessage(data: Uint8Array): Message {
  // A copy: lib0 reads on past a view's end, into whatever shares its memory.
  const decoder = decoding.createDecoder(Uint8Array.from(data));
  try {
    const type = decoding.readVarUint(decoder);
    if (type === MESSAGE.sync) return readSync(decoder);
    if (type === MESSAGE.awareness) return { type: 'awareness', entries: readEntries(decoder) };
    if (type === MESSAGE.queryAwareness) return { type: 'queryAwareness' };
  } catch (error) {
    if (error instanceof UsherError) throw error;
  }
  throw malformed();
}

function readSync(decoder: decoding.Decoder): Message {
  const step = decoding.readVarUint(decoder);
  const bytes = decoding.readVarUint8Array(decoder).slice();
  if (step === SYNC.request) return { type: 'syncRequest', stateVector: bytes };
  if (step === SYNC.reply || step === SYNC.update) return { type: 'update', bytes };
  throw malformed();
}

function readEntries(message: decoding.Decoder): AwarenessEntry[] {
  const decoder = decoding.createDecoder(decoding.readVarUint8Array(message));
  const entries: AwarenessEntry[] = [];
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    const [clientId, clock] = [decoding.readVarUint(decoder), decoding.readVarUint(decoder)];
    const state = decoding.readVarString(decoder);
    const value: unknown = JSON.parse(state);
    const isState = typeof value === 'object' && !Array.isArray(value);
    if (!isState || ![clientId, clock].every(Number.isSafeInteger)) throw malformed();
    entries.push({ clientId, clock, state: value === null ? null : state });
  }
  return entries;
}

/** For a client's own state. What it repeats of others has grown by their names. */
export function assertSmall({ state }: AwarenessEntry): void {
  if (Buffer.byteLength(state ?? '') <= MAX_STATE_BYTES) return;
  const message = `An awareness state may take ${MAX_STATE_BYTES} bytes.`;
  throw new UsherError('BAD_USER_INPUT', 'STATE_TOO_LARGE', message);
}

export function syncMessage(step: keyof typeof SYNC, bytes: Uint8Array): Uint8Array {
  // Not with lib0's encoder: it takes two buffers outside the heap, and this runs for each key.
  const head = [MESSAGE.sync, SYNC[step]];
  let { length } = bytes;
  for (; length > 127; length >>>= 7) head.push(128 | (length & 127));
  return Buffer.concat([Buffer.from([...head, length]), bytes]);
}

export function awarenessMessage(entries: readonly AwarenessEntry[]): Uint8Array {
  const update = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { clientId, clock, state } of entries) {
      encoding.writeVarUint(encoder, clientId);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, state ?? 'null');
    }
  });
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE.awareness);
    encoding.writeVarUint8Array(encoder, update);
  });
}

/** y-websocket gives up after a code from 4400 to 4499, and connects again after any other. */
export function closeCodeFor({ code, reason }: UsherError): number {
  if (reason.endsWith('_TOO_LARGE')) return 4413;
  if (code === 'BAD_USER_INPUT') return 4400;
  if (code === 'UNAUTHENTICATED') return 4401;
  return code === 'FORBIDDEN' ? 4403 : 4503;
}
