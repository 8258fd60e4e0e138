import type { WatchedSubscription } from '../../directives/options';
import { UsherError } from '../../errors/usher-error';
import { watchExpiry } from '../../identity/expiry';
import { topicOf } from '../context';
import type { Context } from './context';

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
  listeners.push(watchExpiry(credential.expiresAt, recheck));
  return () => {
    for (const stop of listeners) stop();
  };
}
