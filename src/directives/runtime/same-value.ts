type Fields = Readonly<Record<string, unknown>>;

/** Deep equality of input values, blind to the prototypes in which literals and variables differ. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || tagOf(a) !== tagOf(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameValue(a[key], b[key])) &&
    isSameValue(contentOf(a), contentOf(b))
  );
}

/** What a custom scalar's object, such as a Date or a URL, holds outside its properties. */
function contentOf(value: object): unknown {
  const tag = tagOf(value);
  if (tag === '[object Object]' || tag === '[object Array]') return undefined;
  if (tag === '[object Date]') return Number(value);
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  const text = (value as { toString(): string }).toString();
  // An object that shows nothing of itself equals no other, so the guard of its input applies.
  return text === tag ? Symbol() : text;
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value);
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}
