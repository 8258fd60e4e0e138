/** The types that a column of ids may have. */
export type IdType = 'smallint' | 'integer' | 'bigint' | 'uuid' | 'text';

/** From the narrowest to the widest. */
const INTEGER_BITS = new Map<IdType, bigint>([
  ['smallint', 16n],
  ['integer', 32n],
  ['bigint', 64n],
]);
const ID_TYPES: readonly IdType[] = [...INTEGER_BITS.keys(), 'uuid', 'text'];

/** From the name that `pg_typeof` gives. */
export function idTypeNamed(name: string): IdType | undefined {
  return name === 'character varying' ? 'text' : ID_TYPES.find((type) => type === name);
}

/** The type that holds the ids of both, if PostgreSQL can compare the two. */
export function commonType(a: IdType, b: IdType): IdType | undefined {
  const [bitsOfA, bitsOfB] = [INTEGER_BITS.get(a), INTEGER_BITS.get(b)];
  if (bitsOfA && bitsOfB) return bitsOfA > bitsOfB ? a : b;
  return a === b ? a : undefined;
}

export function rangeOf(type: IdType): readonly [least: bigint, most: bigint] | undefined {
  const bits = INTEGER_BITS.get(type);
  return bits ? [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] : undefined;
}

/**
 * Whether PostgreSQL would take an id, and give it back as it is. Ids are opaque strings, so `007`
 * is not `7`: the rows found for it would be filed under another id, and its blocks missed.
 */
export function fits(id: string, type: IdType): boolean {
  const range = rangeOf(type);
  if (range) {
    return /^(0|-?[1-9]\d{0,18})$/.test(id) && BigInt(id) >= range[0] && BigInt(id) <= range[1];
  }
  if (type === 'uuid') return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id);
  return id.isWellFormed() && !id.includes('\0');
}

/** Whether PostgreSQL may read an id as one that it prints otherwise, as it does `007`. */
export function isRespelt(id: string, type: IdType): boolean {
  if (type === 'text' || fits(id, type)) return false;
  if (type === 'uuid') return /^[\da-f]{32}$/i.test(id.replace(/[-{}]/g, ''));
  const [, sign, digits] =
    /^(?:\+|(-))?(\d+|0[box][\da-f]+)$/i.exec(id.replace(/[\s_]/g, '')) ?? [];
  if (digits === undefined || Number.isNaN(Number(digits))) return false;
  return fits(String(sign ? -BigInt(digits) : BigInt(digits)), type);
}
