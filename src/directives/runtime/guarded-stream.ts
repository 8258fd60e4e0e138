import type { Denial } from '../../policy/verdicts';

/** One event on its way to the subscription's resolver, which decides whether it may go out. */
export class Delivery {
  constructor(
    readonly payload: unknown,
    readonly stream: GuardedStream,
    /** Set on the last delivery of a stream that a recheck has ended. It has no payload. */
    readonly denial?: Denial,
  ) {}
}

const DONE = { done: true, value: undefined } as const;

/** A subscription's events. It can be ended from outside, also while it waits for one. */
export class GuardedStream implements AsyncIterableIterator<Delivery> {
  private isEnded = false;
  private farewell: Delivery | undefined;
  private readonly waiting = new Set<(result: IteratorResult<Delivery>) => void>();
  private stopWatching: (() => void) | undefined;

  constructor(private readonly source: AsyncIterator<unknown>) {}

  /** Runs `check` whenever `watch` asks for it, and ends the stream on a denial. */
  watch(
    watch: (recheck: () => void) => () => void,
    check: () => Promise<Denial | undefined>,
  ): void {
    const recheck = (): void => {
      if (this.isEnded) return;
      void check().then((denial) => denial && this.end(denial));
    };
    try {
      this.stopWatching = watch(recheck);
    } catch (error) {
      this.end();
      throw error;
    }
    // Access may have changed between the first check and the start of the watch.
    recheck();
  }

  end(denial?: Denial): void {
    if (this.isEnded) return;
    this.isEnded = true;
    this.farewell = denial && new Delivery(undefined, this, denial);
    for (const resolve of this.waiting) resolve(this.lastResult());
    release(() => this.stopWatching?.());
    release(() => this.source.return?.());
  }

  next(): Promise<IteratorResult<Delivery>> {
    if (this.isEnded) return Promise.resolve(this.lastResult());
    return new Promise((resolve, reject) => {
      this.waiting.add(resolve);
      Promise.resolve(this.source.next())
        .finally(() => this.waiting.delete(resolve))
        .then(
          (event) =>
            event.done
              ? this.end()
              : resolve({ done: false, value: new Delivery(event.value, this) }),
          (error: Error) => {
            reject(error);
            this.end();
          },
        )
        .then(() => resolve(DONE), reject);
    });
  }

  return(): Promise<IteratorResult<Delivery>> {
    this.end();
    return Promise.resolve(DONE);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private lastResult(): IteratorResult<Delivery> {
    const { farewell } = this;
    this.farewell = undefined;
    return farewell ? { done: false, value: farewell } : DONE;
  }
}

/**
 * Not awaited: a generator that is waiting for an event answers only after the next one. A failure
 * has nobody left to hear it, and must not keep the other resource open.
 */
function release(stop: () => unknown): void {
  new Promise((resolve) => resolve(stop())).catch(() => undefined);
}
