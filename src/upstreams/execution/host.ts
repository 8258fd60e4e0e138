import type { GraphQLField } from 'graphql';
import type { Callers } from '../callers';
import type { Upstream } from '../upstream';

/** One field of an upstream's mutation, before its guards are asked. */
export interface Write<Context> {
  readonly field: GraphQLField<unknown, unknown>;
  readonly args: Readonly<Record<string, unknown>>;
  /**
   * Decides it, sends it, and checks its answer. `beforeCall` runs once its guards have passed; if
   * that fails, no call is made. Gives the error that stands in the field's place, if there is one.
   */
  readonly run: (context: Context, beforeCall?: () => Promise<void>) => Promise<Error | undefined>;
}

/** What the server does for the calls to upstreams. */
export interface Host<Context> {
  readonly sign: Callers<Context>['sign'];
  /** Runs a write, and puts it on record. */
  readonly recordWrite: (context: Context, write: Write<Context>) => Promise<unknown>;
  /** Receives the causes that clients are not told. */
  readonly onError: (cause: Error, upstream: Upstream) => void;
}
