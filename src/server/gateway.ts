import type { GraphQLSchema } from 'graphql';
import type { Authorizer } from '../directives/authorizer';
import type { Executor } from '../upstreams/execution/executor';
import type { Application } from './application';
import { createServerEngine } from './authorization';
import { loadBlueprint, type Blueprint } from './blueprint';
import type { BaseContext } from './caller';
import type { Logger } from './logger';
import { Metrics } from './metrics';
import { buildServerSchema } from './schema';
import type { Settings } from './settings';
import { TrustedDocuments } from './trusted-documents/trusted-documents';

/** An application and its upstreams as one guarded schema. */
export interface Gateway<Context extends BaseContext> {
  readonly blueprint: Blueprint<Context>;
  readonly authorizer: Authorizer<Context>;
  readonly schema: GraphQLSchema;
  readonly executor: Executor<Context>;
  readonly trusted: TrustedDocuments | undefined;
  /** Nothing is counted while nobody can read it. */
  readonly metrics: Metrics | undefined;
}

/**
 * It opens nothing, so a mistake in a file shows before anything has started.
 *
 * @throws CheckError with the line of each mistake.
 */
export function assembleGateway<Context extends BaseContext>(
  application: Application<Context>,
  settings: Settings,
  logger: Logger,
): Gateway<Context> {
  const blueprint = loadBlueprint(settings.config, application);
  for (const warning of blueprint.warnings) logger.warn(warning);
  const metrics = settings.metricsToken === undefined ? undefined : new Metrics();
  const engine = createServerEngine(blueprint, logger, metrics);
  const { schema, executor } = buildServerSchema<Context>(blueprint, engine, settings, logger);
  const trusted = TrustedDocuments.load(settings.config, schema);
  return { blueprint, authorizer: engine.authorizer, schema, executor, trusted, metrics };
}
