import { useEffect, useEffectEvent, useState } from 'react';
import { ApiError, isPassing, operationOf, type Document, type Variables } from './http';
import { subscribe } from './subscribe';
import { useSession, useSessionStatus } from './use-session';

interface Handlers<Data> {
  readonly onData: (data: Data) => unknown;
  /** Events may have been missed before it started, or while it was away. Refetch here. */
  readonly onGap?: () => unknown;
  /** The server has ended it for good, as when the caller has lost the right to it. */
  readonly onEnd?: (error: ApiError | undefined) => unknown;
}

// The protocol never says that a subscription has started. So a gap is reported once when it
// usually has, and once more for a slow server.
const GAP_REPORTS_MS = [750, 5000];
const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 10_000;

/** Listens while the component is shown, and comes back after a lost connection. */
export function useSubscription<Data, Given extends Variables>(
  document: Document<Data, Given>,
  variables: NoInfer<Given> | 'skip',
  handlers: Handlers<Data>,
): { readonly isInterrupted: boolean } {
  const session = useSession();
  const { username } = useSessionStatus();
  const [isInterrupted, setInterrupted] = useState(false);
  const latest = useEffectEvent(() => handlers);
  const operation = variables === 'skip' ? undefined : operationOf(document, variables);

  useEffect(() => {
    if (!operation) return;
    let timers: number[] = [];
    let retryMs = FIRST_RETRY_MS;
    let stop: (() => void) | undefined;
    const schedule = (action: () => void, delays: readonly number[]): void => {
      timers.forEach(clearTimeout);
      timers = delays.map((delay) => setTimeout(action, delay));
    };
    const reportGap = (): void => {
      retryMs = FIRST_RETRY_MS;
      setInterrupted(false);
      latest().onGap?.();
    };

    const start = (): void => {
      let ending: ApiError | undefined;
      stop = subscribe<Data>(session, operation, {
        open: () => schedule(reportGap, GAP_REPORTS_MS),
        next({ data, errors }) {
          ending = !data && errors?.[0] ? new ApiError(errors[0]) : undefined;
          if (data) latest().onData(data);
        },
        complete() {
          const mayPass = ending !== undefined && isPassing(ending);
          setInterrupted(mayPass);
          schedule(start, mayPass ? [retryMs] : []);
          retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
          if (!mayPass) latest().onEnd?.(ending);
        },
      });
    };
    start();

    return () => {
      timers.forEach(clearTimeout);
      stop?.();
      setInterrupted(false);
    };
  }, [session, username, JSON.stringify(operation)]);

  return { isInterrupted };
}
