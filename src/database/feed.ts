import type { Notifications } from './notifications';

/**
 * A stream of what `pull` finds after each announcement on a topic. Nothing queues up behind a
 * slow reader, who pulls later. `pull` calls `again` if it has left something for next time.
 */
export function follow<Item>(
  notifications: Notifications,
  topic: string,
  pull: (again: () => void) => Promise<readonly Item[]>,
): AsyncIterableIterator<Item> {
  let isDue = false;
  let isOpen = true;
  let resume: (() => void) | undefined;

  function wake(): void {
    isDue = true;
    resume?.();
  }
  const stopListening = notifications.listen(topic, wake);

  async function* read(): AsyncGenerator<Item, undefined> {
    try {
      // The first pull finds what happened between the caller's first look and the listening.
      while (isOpen) {
        isDue = false;
        yield* await pull(wake);
        if (!isDue) await new Promise<void>((resolve) => (resume = resolve));
      }
    } finally {
      stopListening();
    }
  }

  const items = read();
  return {
    next: () => items.next(),
    // A generator's own `return` would wait for the next announcement.
    return() {
      isOpen = false;
      stopListening();
      wake();
      return items.return(undefined);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** A stream of one row's later versions. Versions that pass between two pulls are skipped. */
export async function followVersions<Row extends { readonly version: number }>(
  notifications: Notifications,
  topic: string,
  load: () => Promise<Row | null>,
): Promise<AsyncIterableIterator<Row>> {
  let seen = (await load())?.version;
  return follow(notifications, topic, async () => {
    const row = await load();
    if (!row || row.version === seen) return [];
    seen = row.version;
    return [row];
  });
}
