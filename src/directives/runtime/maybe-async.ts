import type { MaybePromise } from '../options';

export function isPromiseLike<T>(value: MaybePromise<T>): value is PromiseLike<T> {
  // The same test as graphql-js makes, so that nothing which it would await passes unseen.
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

/** Like `then`, but makes no promise for a value that is already there. */
export function after<T, Result>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<Result>,
): MaybePromise<Result> {
  return isPromiseLike(value) ? value.then(next) : next(value);
}
