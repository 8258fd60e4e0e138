import type { BuiltInSettings } from '../areas';
import { readConfig } from '../server/config';
import { createLogger, type Logger } from '../server/logger';
import { describeUnknownVariables } from '../server/settings';
import { builtIn } from './built-in';

export interface StartOptions {
  readonly config?: string;
  readonly demo?: boolean;
}

/** The settings and the log of a command that opens the database. */
export function prepare(options: StartOptions = {}): { settings: BuiltInSettings; logger: Logger } {
  const config = options.config === undefined ? undefined : readConfig(options.config);
  const { BUILT_IN_SETTINGS, readBuiltInSettings } = builtIn();
  const settings = readBuiltInSettings(process.env, { isDemo: options.demo, config });
  const logger = createLogger(settings.logLevel);
  for (const warning of describeUnknownVariables(process.env, BUILT_IN_SETTINGS)) {
    logger.warn(warning);
  }
  return { settings, logger };
}
