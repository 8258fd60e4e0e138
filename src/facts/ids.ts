import { toNumber } from '../json';
import type { Actor } from '../policy/facts';
import type { Callers } from '../upstreams/callers';
import type { UpstreamConfig } from '../upstreams/config';

/** Gives undefined for an id that the type cannot hold, or that the service would spell otherwise. */
export type IdWriter = (id: string) => unknown;

const INTEGER = /^(0|-?[1-9]\d*)$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** An integer as it is usually written, which fits so many bits with its sign. */
function isInteger(id: string, bits: number): boolean {
  return id.length <= 21 && INTEGER.test(id) && BigInt.asIntN(bits, BigInt(id)) === BigInt(id);
}

/** No database column holds other text, and one such id would fail all in its batch. */
export const writeText: IdWriter = (id) =>
  id.isWellFormed() && !id.includes('\0') ? id : undefined;

const WRITERS: readonly (readonly [typeName: RegExp, write: IdWriter])[] = [
  [/^(ID|String)$/, writeText],
  [/^Int$/, (id) => (isInteger(id, 32) ? Number(id) : undefined)],
  [/^Float$/, (id) => (isInteger(id, 54) ? Number(id) : undefined)],
  [/^(long|int64)$/i, (id) => (isInteger(id, 64) ? toNumber(id) : undefined)],
  // The servers that call it so take it as text, and would round a number.
  [/^big_?int(eger)?$/i, (id) => (isInteger(id, 64) ? id : undefined)],
  [/^[ug]uid$/i, (id) => (UUID.test(id) ? id : undefined)],
];

/** How to send an id as a variable of this type. Undefined for a scalar that Usher does not know. */
export function idWriterFor(typeName: string): IdWriter | undefined {
  return WRITERS.find(([name]) => name.test(typeName))?.[1];
}

/** The caller as an upstream knows them. Undefined if their token is not from its issuer. */
export function userIdFor<Context>(
  { userId, issuer }: UpstreamConfig,
  callers: Callers<Context>,
  actor: Actor,
  context: Context,
): string | undefined {
  return userId === 'subject' ? callers.subjectAt(context, issuer) : actor.id;
}
