import type { IncomingHttpHeaders } from 'node:http';
import type { MaybePromise } from '../directives/options';
import type { Actor } from '../policy/facts';

/** What every context tells of the client's own request. */
export interface Forwarding {
  readonly caller: {
    readonly headers: Readonly<IncomingHttpHeaders>;
    readonly addResponseHeader: (name: string, value: string) => void;
  };
}

/** How the server tells who is calling. */
export interface Callers<Context> {
  /**
   * Signs a token that tells one upstream. There is none for a signed-out caller. `actor` is
   * the one that this execution has loaded, if any.
   */
  readonly sign: (
    context: Context,
    audience: string,
    actor: Actor | null,
  ) => MaybePromise<string | undefined>;
  /** The caller's subject at an issuer, if their token came from there. */
  readonly subjectAt: (context: Context, issuer: string | undefined) => string | undefined;
  /** What their token says, if it came from an outside issuer. */
  readonly claimsOf: (context: Context) => Readonly<Record<string, unknown>> | undefined;
}
