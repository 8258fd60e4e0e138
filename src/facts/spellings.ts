/** Finds the ids that have no rows, while another spelling of them has: `007` beside `7`. */
export class Spellings {
  private readonly known = new Map<object, Set<string>>();

  isRespelt(id: string, rows: ReadonlyMap<string, unknown>): boolean {
    if (rows.has(id)) return false;
    const plain = this.known.get(rows) ?? new Set([...rows.keys()].map(plainly));
    this.known.set(rows, plain);
    return plain.has(plainly(id));
  }
}

/** Without the differences that parsers of numbers and UUIDs, and collations, commonly overlook. */
function plainly(id: string): string {
  const text = id.normalize('NFKC').trim().toLowerCase();
  const uuid = text.replace(/^urn:uuid:|[-{}]/g, '');
  if (/^[\da-f]{32}$/.test(uuid)) return uuid;
  const number = text.replaceAll('_', '');
  // A double would take large neighbours for one another.
  const [, sign, digits] = /^(?:\+|(-))?(\d+)(?:\.0*)?$/.exec(number) ?? [];
  if (digits) return (sign ?? '') + digits.replace(/^0+(?=\d)/, '');
  return number !== '' && Number.isSafeInteger(Number(number)) ? String(Number(number)) : text;
}
