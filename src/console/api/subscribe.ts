import { createClient } from 'graphql-ws/client';
import { messageOf, type Operation, type Result } from './http';
import { blamesToken, type Credential, type Session } from './session';

export interface Listener {
  next(result: Result): void;
  complete(): void;
}

/** A new token refused sooner than this has not aged, and renewing again would loop. */
const SHORTEST_RENEWAL_MS = 1000;

/** graphql-ws fails with a list of GraphQL errors, an Error, or the socket's own event. */
function failureAsResult(failure: unknown): Result {
  if (Array.isArray(failure)) return { errors: failure };
  if (!(failure instanceof Event)) return { errors: [{ message: messageOf(failure) }] };
  const reason = failure instanceof CloseEvent && failure.reason ? `: ${failure.reason}` : '.';
  return { errors: [{ message: `The connection to the server closed${reason}` }] };
}

/**
 * Runs a subscription as the signed-in user, or with the given `authorization`, and returns a
 * function that stops it. Whatever ends it early reaches the listener as a last result.
 */
export function subscribe(
  session: Session,
  operation: Operation,
  listener: Listener,
  authorization?: string,
): () => void {
  const url = session.endpoint.href.replace(/^http/, 'ws');
  let stopped = false;
  let unsubscribe: (() => void) | undefined;

  function finish(last?: Result): void {
    if (stopped) return;
    if (last) listener.next(last);
    stop();
    listener.complete();
  }

  function fail(failure: unknown): void {
    finish(failureAsResult(failure));
  }

  function stop(): void {
    stopped = true;
    unsubscribe?.();
  }

  // A socket keeps the token that opened it, so each credential gets a socket of its own.
  function open(credential: Credential, mayRenewFrom = 0): void {
    if (stopped) return;
    let renewing = false;
    const renew = (refusal: Result): void => {
      if (Date.now() < mayRenewFrom) return finish(refusal);
      renewing = true;
      unsubscribe?.();
      credential
        .renew()
        .then(
          (next) => (next ? open(next, Date.now() + SHORTEST_RENEWAL_MS) : finish(refusal)),
          fail,
        );
    };
    const connectionParams = { authorization: credential.authorization };
    const client = createClient({ url, connectionParams, retryAttempts: 0 });
    unsubscribe = client.subscribe<Record<string, unknown>, Record<string, unknown>>(operation, {
      next: (result) => (blamesToken(result) ? renew(result) : listener.next(result)),
      error: (failure) => {
        const result = failureAsResult(failure);
        if (blamesToken(result)) renew(result);
        else finish(result);
      },
      complete: () => {
        if (!renewing) finish();
      },
    });
  }

  if (authorization === undefined) session.credential().then(open, fail);
  else open({ authorization, renew: () => Promise.resolve(undefined) });
  return stop;
}
