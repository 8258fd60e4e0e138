import { createLogger, type Logger } from '../server/logger';
import type { SettingsTable } from '../server/setting';
import { describeUnknownVariables, type Settings } from '../server/settings';

/** The log of a command that keeps running. `own` is its application's table of settings. */
export function startLog({ logLevel }: Settings, own: SettingsTable): Logger {
  const logger = createLogger(logLevel);
  for (const warning of describeUnknownVariables(process.env, own)) logger.warn(warning);
  return logger;
}
