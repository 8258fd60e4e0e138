/**
 * Not awaited: a generator that is waiting for an event answers only after the next one. A failure
 * has nobody left to hear it, and must not keep another resource open.
 */
export function release(stop: () => unknown): void {
  new Promise((resolve) => resolve(stop())).catch(() => undefined);
}
