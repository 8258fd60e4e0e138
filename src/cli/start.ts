import { readConfig } from '../server/config';
import { createLogger, type Logger } from '../server/logger';
import { describeUnknownVariables, readSettings, type Settings } from '../server/settings';

export interface StartOptions {
  readonly config?: string;
  readonly demo?: boolean;
}

/** The settings and the log of a command that opens the database. */
export function prepare(options: StartOptions = {}): { settings: Settings; logger: Logger } {
  const config = options.config === undefined ? undefined : readConfig(options.config);
  const settings = readSettings(process.env, { isDemo: options.demo, config });
  const logger = createLogger(settings.logLevel);
  for (const warning of describeUnknownVariables(process.env)) logger.warn(warning);
  return { settings, logger };
}
