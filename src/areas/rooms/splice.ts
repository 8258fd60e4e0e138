/** Replaces one stretch of a text. It counts UTF-16 code units. */
export interface Splice {
  readonly offset: number;
  readonly deleteCount: number;
  readonly insert: string;
}

/** The shortest splice that turns one text into another, and cuts no character in two. */
export function spliceBetween(before: string, after: string): Splice {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (isInsidePair(after, head)) head--;

  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (isInsidePair(after, after.length - tail)) tail--;

  return {
    offset: head,
    deleteCount: before.length - head - tail,
    insert: after.slice(head, after.length - tail),
  };
}

/** PostgreSQL cannot store half of a surrogate pair. */
function isInsidePair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}
