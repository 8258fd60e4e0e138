import { openCore, type Core, type CoreOptions } from '../server/core';
import { createLogger } from '../server/logger';
import { readSettings } from '../server/settings';

/** Runs a command on the database that the environment names, beside any running server. */
export async function withCore<Result>(
  work: (core: Core) => Promise<Result> | Result,
  options: CoreOptions = { mustExist: true },
): Promise<Result> {
  const settings = readSettings(process.env);
  const core = await openCore(settings, createLogger(settings.logLevel), options);
  try {
    return await work(core);
  } finally {
    await core.cleanup.run();
  }
}
