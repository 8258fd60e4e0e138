import type { Logger } from '../../server/logger';
import { startServer, type Server } from '../../server/server';
import { openCore, type Core } from './core';
import { seedDemo } from './demo';
import { runtimeOf } from './runtime';
import type { BuiltInSettings } from './settings';
import { startWorker } from './worker';

/** Opens the database, starts the jobs, and serves the built-in application. */
export async function startBuiltInServer(
  settings: BuiltInSettings,
  logger: Logger,
): Promise<Server & { readonly core: Core }> {
  const core = await openCore(settings, logger);
  await core.cleanup.guard(async () => {
    if (settings.isDemo) await seedDemo(core);
    if (settings.hasWorker) startWorker(core, settings, logger);
  });
  return { ...(await startServer(core, runtimeOf(core), settings, logger)), core };
}
