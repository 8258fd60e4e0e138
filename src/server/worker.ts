import { featuresOf } from '../areas/area';
import { Worker } from '../database/queue/worker';
import type { Core } from './core';
import type { Logger } from './logger';

/** Runs the areas' jobs until the core is closed. */
export function startWorker({ link, areas, services, cleanup }: Core, logger: Logger): void {
  const tasks = featuresOf(areas).flatMap((feature) => feature.tasks ?? []);
  const worker = new Worker(link, tasks, services, (err) => {
    logger.error({ err }, 'A job or the queue failed');
  });
  cleanup.add(() => link.hurry(worker.stop()));
}
