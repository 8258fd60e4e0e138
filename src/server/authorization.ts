import { createEngine, type Engine } from '../directives/authorizer';
import { formatProblem } from '../errors/problems';
import type { Blueprint } from './blueprint';
import type { BaseContext } from './caller';
import type { Logger } from './logger';
import type { Metrics } from './metrics';

/** The engine, wired to the application, the upstreams' facts and the audit trail. */
export function createServerEngine<Context extends BaseContext>(
  { application, policy, loaders }: Blueprint<Context>,
  logger: Logger,
  metrics?: Metrics,
): Engine<Context> {
  return createEngine<Context>({
    policy,
    actor: application.actor,
    ...loaders,
    ...(metrics && {
      memberships: metrics.counted('memberships', loaders.memberships),
      locators: metrics.counted('locators', loaders.locators),
    }),
    describe: true,
    omitDenied: true,
    watch: application.watch,
    onDecision: (decision, { trail }) => {
      metrics?.countDecision(decision.verdict.allowed);
      trail.record(decision);
    },
    onError: (err) => logger.error({ err }, 'The facts for a decision could not be loaded'),
    onWarning: (warning) => logger.warn(formatProblem(warning)),
  });
}
