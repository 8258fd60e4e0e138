import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { startAccountlessServer } from '../accountless/server';
import { ACCOUNTLESS_SETTINGS } from '../accountless/settings';
import { SetupError } from '../errors/setup-error';
import { DEFAULT_CONFIG, readConfig, type Config } from '../server/config';
import type { Logger } from '../server/logger';
import type { Server } from '../server/server';
import { readSettings } from '../server/settings';
import { builtIn } from './built-in';
import { greetWithAccounts, greetWithoutAccounts } from './greeting';
import { untilSignalled } from './signals';
import { startLog } from './start-log';

interface ServeOptions {
  readonly config?: string;
  readonly demo?: boolean;
}

interface Started {
  readonly server: Server;
  readonly logger: Logger;
  readonly greeting: string;
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('Serve. With accounts, migrate DATABASE_URL or an embedded PostgreSQL first.')
    .option('--config <file>', 'a usher.yml with upstreams, issuers, areas and a policy')
    .option('--demo', 'add demo accounts and data; listens on loopback only')
    .action(serve);
}

async function serve(options: ServeOptions): Promise<void> {
  // Left alone on a large machine, V8 lets garbage grow to three times what is live.
  setFlagsFromString('--heap-growing-percent=50');
  const config = options.config === undefined ? DEFAULT_CONFIG : readConfig(options.config);
  const signalled = untilSignalled();
  const start = config.accounts ? startWithAccounts : startWithoutAccounts;
  const { server, logger, greeting } = await start(config, options);
  console.log(greeting);

  logger.info({ signal: await signalled }, 'Shutting down');
  await server.stop();
}

async function startWithAccounts(config: Config, { demo }: ServeOptions): Promise<Started> {
  const { BUILT_IN_SETTINGS, readBuiltInSettings, startBuiltInServer } = builtIn();
  const settings = readBuiltInSettings(process.env, { isDemo: demo, config });
  const logger = startLog(settings, BUILT_IN_SETTINGS);
  const server = await startBuiltInServer(settings, logger);
  const greeting = greetWithAccounts(server.url, server.core.services.demoAccounts);
  return { server, logger, greeting };
}

async function startWithoutAccounts(
  config: Config,
  { config: file = 'usher.yml', demo }: ServeOptions,
): Promise<Started> {
  if (demo) {
    throw new SetupError(`--demo adds accounts, but ${file} has "accounts: false". Leave it out.`);
  }
  const settings = readSettings(process.env, ACCOUNTLESS_SETTINGS, config);
  const logger = startLog(settings, ACCOUNTLESS_SETTINGS);
  const server = await startAccountlessServer(settings, logger);
  return { server, logger, greeting: greetWithoutAccounts(server.url, settings, file) };
}
