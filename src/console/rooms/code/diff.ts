/** What became of a text's characters. */
export interface Changes {
  readonly deleted: ReadonlySet<number>;
  /** By the index of the character that they stand before. */
  readonly inserted: ReadonlyMap<number, string>;
}

/** Beyond so many edits the search would stall the page, and the span counts as replaced. */
const MOST_EDITS = 1500;

/** For each diagonal (old index less new index), the furthest old index reached on it. */
type Frontier = Map<number, number>;

function comesByInsertion(previous: Frontier, diagonal: number): boolean {
  return (previous.get(diagonal - 1) ?? -1) < (previous.get(diagonal + 1) ?? -1);
}

/** Myers' search: the frontier before each edit of a shortest way from one text to the other. */
function search(old: readonly string[], next: readonly string[]): Frontier[] | undefined {
  const frontiers: Frontier[] = [];
  let previous: Frontier = new Map([[1, 0]]);
  for (let edits = 0; edits <= MOST_EDITS; edits++) {
    const frontier: Frontier = new Map();
    for (let diagonal = -edits; diagonal <= edits; diagonal += 2) {
      let at = comesByInsertion(previous, diagonal)
        ? (previous.get(diagonal + 1) ?? 0)
        : (previous.get(diagonal - 1) ?? 0) + 1;
      while (at < old.length && old[at] === next[at - diagonal]) at++;
      if (at >= old.length && at - diagonal >= next.length) return frontiers;
      frontier.set(diagonal, at);
    }
    frontiers.push((previous = frontier));
  }
  return undefined;
}

/** The fewest deletions and insertions that turn one list of characters into the other. */
export function diff(old: readonly string[], next: readonly string[]): Changes {
  const shorter = Math.min(old.length, next.length);
  let [start, tail] = [0, 0];
  while (start < shorter && old[start] === next[start]) start++;
  while (start + tail < shorter && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const from = old.slice(start, old.length - tail);
  const to = next.slice(start, next.length - tail);

  const frontiers = from.length > 0 && to.length > 0 ? search(from, to) : undefined;
  if (!frontiers) {
    return {
      deleted: new Set(from.map((_, index) => start + index)),
      inserted: new Map([[start, to.join('')]]),
    };
  }

  const deleted = new Set<number>();
  const inserted = new Map<number, string>();
  let diagonal = from.length - to.length;
  for (const frontier of frontiers.toReversed()) {
    const isInsertion = comesByInsertion(frontier, diagonal);
    diagonal += isInsertion ? 1 : -1;
    const at = frontier.get(diagonal) ?? 0;
    if (isInsertion)
      inserted.set(start + at, `${to[at - diagonal]}${inserted.get(start + at) ?? ''}`);
    else deleted.add(start + at);
  }
  return { deleted, inserted };
}
