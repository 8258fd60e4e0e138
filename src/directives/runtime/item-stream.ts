/** Stands for an item that leaves no gap behind. */
export const DROPPED = Symbol('dropped');

const DONE = { done: true, value: undefined } as const;

/**
 * A list that arrives item by item, each of them mapped. `index` counts those that were kept.
 * Not a generator, which would close its source only after the item that it is waiting for.
 */
export function mapItems(
  items: AsyncIterable<unknown>,
  map: (item: unknown, index: number) => unknown,
): AsyncIterableIterator<unknown> {
  const source = items[Symbol.asyncIterator]();
  let index = 0;
  let isClosed = false;
  return {
    async next() {
      while (!isClosed) {
        const item = await source.next();
        if (item.done) break;
        const value = await map(item.value, index);
        if (value === DROPPED) continue;
        index++;
        return { done: false, value };
      }
      return DONE;
    },
    async return() {
      isClosed = true;
      await source.return?.();
      return DONE;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
