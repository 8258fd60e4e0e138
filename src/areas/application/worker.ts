import { featuresOf } from '../area';
import { enforceRetention } from '../../audit/retention';
import { Worker } from '../../database/queue/worker';
import type { Core } from './core';
import type { Logger } from '../../server/logger';
import type { BuiltInSettings } from './settings';

/** Runs the areas' jobs, and the audit trail's retention, until the core is closed. */
export function startWorker(
  { link, areas, services, cleanup }: Core,
  { auditRetentionDays }: BuiltInSettings,
  logger: Logger,
): void {
  const tasks = featuresOf(areas).flatMap((feature) => feature.tasks ?? []);
  const worker = new Worker(link, tasks, services, (err) => {
    logger.error({ err }, 'A job or the queue failed');
  });
  cleanup.add(() => link.hurry(worker.stop()));
  if (auditRetentionDays === undefined) return;
  const stop = enforceRetention(services.database.manager, auditRetentionDays, services.logError);
  cleanup.add(() => link.hurry(stop()));
}
