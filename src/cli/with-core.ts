import type { Core, CoreOptions } from '../areas';
import { createLogger } from '../server/logger';
import { builtIn } from './built-in';

/** Runs a command on the database that the environment names, beside any running server. */
export async function withCore<Result>(
  work: (core: Core) => Promise<Result> | Result,
  options: CoreOptions = { mustExist: true },
): Promise<Result> {
  const { openCore, readBuiltInSettings } = builtIn();
  const settings = readBuiltInSettings(process.env);
  const core = await openCore(settings, createLogger(settings.logLevel), options);
  try {
    return await work(core);
  } finally {
    await core.cleanup.run();
  }
}
