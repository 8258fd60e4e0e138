import type { Denial } from '../../policy/verdicts';
import { release } from './release';
import type { Watcher } from './watcher';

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
  /** It stops when the stream ends. */
  watcher: Watcher | undefined;

  private isEnded = false;
  private farewell: Delivery | undefined;
  private readonly waiting = new Set<(result: IteratorResult<Delivery>) => void>();

  constructor(private readonly source: AsyncIterator<unknown>) {}

  end(denial?: Denial): void {
    if (this.isEnded) return;
    this.isEnded = true;
    this.farewell = denial && new Delivery(undefined, this, denial);
    for (const resolve of this.waiting) resolve(this.lastResult());
    this.watcher?.stop();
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
