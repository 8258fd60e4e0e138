import type { UsherError } from '../../errors/usher-error';
import type { Denial } from '../../policy/verdicts';
import type { WatchedSubscription } from '../options';
import { release } from './release';

type Objects = WatchedSubscription<unknown>['memberships'];

interface Subscription {
  /** The `watch` hook. */
  readonly watch: (objects: Objects, recheck: () => void) => () => void;
  /** Decides on fresh facts. It gives the denial, or else the objects that the verdict rests on. */
  readonly check: () => Promise<Denial | Objects>;
  readonly end: (denial?: Denial) => void;
  readonly failureOf: (error: unknown) => UsherError;
}

/** Keeps the `watch` hook on the objects that a subscription rests on, which change when one moves. */
export class Watcher {
  private isStopped = false;
  private watched: string | undefined;
  private stopWatching: (() => void) | undefined;

  constructor(private readonly subscription: Subscription) {}

  /** @throws what the hook throws, so that the subscription is refused. */
  start(objects: Objects): void {
    try {
      this.watch(objects);
    } catch (error) {
      this.subscription.end();
      throw error;
    }
  }

  /** A subscription that cannot be watched any longer ends. */
  follow(objects: Objects): void {
    if (this.isStopped || keyOf(objects) === this.watched) return;
    try {
      this.watch(objects);
    } catch (error) {
      const { code, reason, message } = this.subscription.failureOf(error);
      this.subscription.end({ allowed: false, code, reason, message });
    }
  }

  stop(): void {
    this.isStopped = true;
    this.unwatch();
  }

  private watch(objects: Objects): void {
    this.unwatch();
    this.watched = keyOf(objects);
    this.stopWatching = this.subscription.watch(objects, () => this.recheck());
    // Access may have changed between the last check and the start of this watch.
    this.recheck();
  }

  private unwatch(): void {
    const { stopWatching } = this;
    this.stopWatching = undefined;
    release(() => stopWatching?.());
  }

  private recheck(): void {
    if (this.isStopped) return;
    const { check, end } = this.subscription;
    void check().then((found) => ('allowed' in found ? end(found) : this.follow(found)));
  }
}

function keyOf(objects: Objects): string {
  return JSON.stringify(objects.map(({ scope, id }) => `${scope} ${id}`).sort());
}
