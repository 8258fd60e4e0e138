import { createClient, type Client } from 'graphql-ws/client';
import { messageOf, type Operation, type Result } from './http';
import { blamesCredential, type Credential, type Session } from './session';

export interface Listener<Data = Record<string, unknown>> {
  next(result: Result<Data>): void;
  complete(): void;
  /** The subscription is being sent: at first, and again with each new token. */
  open?(): void;
}

/** A new token refused sooner than this has not aged, and renewing again would loop. */
const SHORTEST_RENEWAL_MS = 1000;

/** graphql-ws fails with a list of GraphQL errors, an Error, or the socket's own event. */
function failureAsResult(failure: unknown): Result<never> {
  if (Array.isArray(failure)) return { errors: failure };
  if (!(failure instanceof Event)) return { errors: [{ message: messageOf(failure) }] };
  const reason = failure instanceof CloseEvent && failure.reason ? `: ${failure.reason}` : '.';
  return { errors: [{ message: `The connection to the server closed${reason}` }] };
}

const sockets = new WeakMap<Session, { key: string; client: Client }>();

/** A socket keeps the token and tenant that opened it, so it is shared only where both agree. */
function socketFor(session: Session, connectionParams: Record<string, unknown>): Client {
  const key = JSON.stringify(connectionParams);
  const latest = sockets.get(session);
  if (latest?.key === key) return latest.client;
  const url = session.served.href.replace(/^http/, 'ws');
  const client = createClient({ url, connectionParams, retryAttempts: 0 });
  sockets.set(session, { key, client });
  return client;
}

/**
 * Runs a subscription, and returns a function that stops it. Whatever ends it early reaches the
 * listener as a last result. Of `headers`, `authorization` and `x-tenant-id` count.
 */
export function subscribe<Data>(
  session: Session,
  operation: Operation<Data>,
  listener: Listener<Data>,
  headers = new Headers(),
): () => void {
  const authorization = headers.get('authorization') ?? undefined;
  const tenant = headers.get('x-tenant-id') ?? undefined;
  let stopped = false;
  let unsubscribe: (() => void) | undefined;

  function finish(last?: Result<Data>): void {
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

  function open(credential: Credential, mayRenewFrom = 0): void {
    if (stopped) return;
    let renewing = false;
    const renew = (refusal: Result<Data>): void => {
      if (Date.now() < mayRenewFrom) return finish(refusal);
      renewing = true;
      unsubscribe?.();
      credential
        .renew(refusal)
        .then(
          (next) => (next ? open(next, Date.now() + SHORTEST_RENEWAL_MS) : finish(refusal)),
          fail,
        );
    };
    listener.open?.();
    const client = socketFor(session, {
      authorization: credential.authorization,
      'x-tenant-id': tenant,
    });
    unsubscribe = client.subscribe<Data, Record<string, unknown>>(operation, {
      next: (result) => (blamesCredential(result) ? renew(result) : listener.next(result)),
      error: (failure) => {
        const result = failureAsResult(failure);
        if (blamesCredential(result)) renew(result);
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
