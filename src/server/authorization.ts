import { topicOf, type Context } from '../areas/context';
import { assembleAuthorizer, type Authorizer } from '../directives/authorizer';
import type { WatchedSubscription } from '../directives/options';
import { formatProblem } from '../errors/problems';
import { UsherError } from '../errors/usher-error';
import { readParent } from '../upstreams/fields/incoming';
import type { Blueprint } from './blueprint';
import type { Logger } from './logger';
import type { Metrics } from './metrics';
import { loadActor } from './operations/credentials';

/** The engine, wired to the accounts, the areas' facts and the audit trail. */
export function createServerAuthorizer(
  { policy, loaders }: Blueprint,
  logger: Logger,
  metrics?: Metrics,
): Authorizer<Context> {
  return assembleAuthorizer<Context>(
    {
      policy,
      actor: loadActor,
      ...loaders,
      ...(metrics && {
        memberships: metrics.counted('memberships', loaders.memberships),
        locators: metrics.counted('locators', loaders.locators),
      }),
      describe: true,
      watch: watchAccess,
      onDecision: (decision, { trail }) => {
        metrics?.countDecision(decision.verdict.allowed);
        trail.record(decision);
      },
      onError: (err) => logger.error({ err }, 'The facts for a decision could not be loaded'),
      onWarning: (warning) => logger.warn(formatProblem(warning)),
    },
    readParent,
  );
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A timer can fire a moment early, when the token would still pass. */
const TIMER_SLACK_MS = 20;

/** Has a subscription checked again when its account or room changes, or its token ends. */
function watchAccess(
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
