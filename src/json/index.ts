/** While a value is being written as JSON: what stands before each exact number's digits. */
let marker: string | undefined;
let isMarkerUsed = false;

/** A JSON number that a double would change, such as `809191427645181212` or `1.10`. */
export class ExactNumber {
  constructor(readonly text: string) {}

  get isInteger(): boolean {
    return /^-?\d+$/.test(this.text);
  }

  toString(): string {
    return this.text;
  }

  /** Only `stringifyJson` can write the digits. `JSON.stringify` gets the nearest double. */
  toJSON(): string | number {
    if (marker === undefined) return Number(this.text);
    isMarkerUsed = true;
    return marker + this.text;
  }
}

/** The number that a JSON or GraphQL token spells, as a plain one wherever that loses nothing. */
export function toNumber(text: string): number | ExactNumber {
  const number = Number(text);
  const isExact = String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return isExact ? number : new ExactNumber(text);
}

// Node 20's JSON shows no number's text and takes none, so exact numbers cross it as strings behind
// a random marker. lossless-json is several times slower, and takes any object with a key called
// `isLosslessNumber` for one.

/** Each number that `toNumber` would find exact, and few others. */
const INEXACT_AS_DOUBLE = String.raw`-?(?:[\d.]{16,}|\d+\.\d*0|0\.0{6}\d*|[\d.]+[eE][+-]?\d+)|-0`;
/** It finds a number's end first: those are rare, and a time such as `12:00:00.000Z` has none. */
const MAYBE_EXACT = new RegExp(
  String.raw`\d[\s,\]}](?<=(?:^|[:,[])\s*(?:${INEXACT_AS_DOUBLE})[^])`,
);

/** If not, `JSON.parse` loses nothing of this text. */
export function mayHoldExactNumber(text: string): boolean {
  return /\d/.test(text.slice(-1)) || MAYBE_EXACT.test(text);
}

/** `JSON.parse`, with an `ExactNumber` for each number that would lose a digit. */
export function parseJson(text: string): unknown {
  // First, because the search below is right, and linear, only in valid JSON.
  const rounded: unknown = JSON.parse(text);
  if (!mayHoldExactNumber(text)) return rounded;

  const prefix = crypto.randomUUID();
  const marked = markExactNumbers(text, prefix);
  if (marked.length === text.length) return rounded;
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(prefix)
      ? new ExactNumber(value.slice(prefix.length))
      : value,
  );
}

/** It skips strings by hand, since a pattern for one overflows on millions of escapes. */
function markExactNumbers(text: string, prefix: string): string {
  const next = /"|-?\d[\d.eE+-]*/g;
  let [marked, copied] = ['', 0];
  for (let found = next.exec(text); found; found = next.exec(text)) {
    const [token] = found;
    if (token === '"') {
      let end = next.lastIndex;
      while (text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      next.lastIndex = end + 1;
    } else if (typeof toNumber(token) !== 'number') {
      marked += `${text.slice(copied, found.index)}"${prefix}${token}"`;
      copied = next.lastIndex;
    }
  }
  return marked + text.slice(copied);
}

/** `JSON.stringify`, with every digit of each `ExactNumber`. */
export function stringifyJson(value: unknown): string {
  const prefix = (marker = crypto.randomUUID());
  isMarkerUsed = false;
  try {
    const text = JSON.stringify(value);
    return isMarkerUsed ? text.replace(new RegExp(`"${prefix}([^"]*)"`, 'g'), '$1') : text;
  } finally {
    marker = undefined;
  }
}
