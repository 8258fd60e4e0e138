import type { WatchedSubscription } from '../../directives/options';
import { UsherError } from '../../errors/usher-error';
import { topicOf } from '../context';
import type { Context } from './context';

const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A timer can fire a moment early, when the token would still pass. */
const TIMER_SLACK_MS = 20;

/** Has a subscription checked again when its account or room changes, or its token ends. */
export function watchAccess(
  { context: { credential, services }, memberships }: WatchedSubscription<Context>,
  recheck: () => void,
): () => void {
  if (credential === null || credential instanceof UsherError) return () => undefined;

  const topics = [
    topicOf('user', credential.userId),
    ...memberships.map(({ scope, id }) => topicOf(scope, id)),
  ];
  const listeners = topics.map((topic) => services.notifications.listen(topic, recheck));
  listeners.push(services.signingKeys.watch(recheck));
  const lifetime = (credential.expiresAt?.getTime() ?? Infinity) - Date.now();
  const expiry = setTimeout(recheck, Math.min(lifetime + TIMER_SLACK_MS, LONGEST_TIMER_MS));
  return () => {
    clearTimeout(expiry);
    for (const stop of listeners) stop();
  };
}
