import * as Y from 'yjs';

/**
 * Whether each item that the open transaction has added names two neighbours that can have stood side
 * by side. Yjs takes that on trust, and puts any other item in a different place for different readers.
 */
export function isWellPlaced({ doc: { store }, beforeState }: Y.Transaction): boolean {
  return [...store.clients].every(([client, items]) => {
    const known = beforeState.get(client) ?? 0;
    if (known === Y.getState(store, client)) return true;
    const added = items.slice(Y.findIndexSS(items, known));
    return added.every((item) => item instanceof Y.Item && fitsItsNeighbours(store, item));
  });
}

function fitsItsNeighbours(store: Y.Doc['store'], item: Y.Item): boolean {
  const find = (id?: Y.ID | null): Y.Item | null => (id ? Y.getItem(store, id) : null);
  const [left, right] = [find(item.origin), find(item.rightOrigin)];
  // Its author knew these two as well, so neither can lie between the neighbours.
  const [afterLeft, beforeRight] = [find(left?.rightOrigin), find(right?.origin)];

  function reaches(neighbour: Y.Item | null, side: 'left' | 'right'): boolean {
    for (let next = item[side]; next !== neighbour; next = next[side]) {
      if (next === null || next === afterLeft || next === beforeRight) return false;
    }
    return true;
  }
  return reaches(left, 'left') && reaches(right, 'right');
}
