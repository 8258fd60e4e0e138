import { Command } from 'commander';
import { SetupError } from '../errors/setup-error';
import { DEFAULT_CONFIG, readConfig } from '../server/config';
import { builtIn } from './built-in';
import { untilSignalled } from './signals';
import { startLog } from './start-log';

export function workerCommand(): Command {
  return new Command('worker')
    .description("Run the queue's jobs, apart from the server. Give it the server's settings.")
    .option('--config <file>', "the server's usher.yml")
    .action(work);
}

async function work({ config: file }: { readonly config?: string }): Promise<void> {
  const config = file === undefined ? DEFAULT_CONFIG : readConfig(file);
  if (!config.accounts) {
    throw new SetupError(
      `${file} has "accounts: false", so there is no database and no job. Run only "usher serve".`,
    );
  }
  const { BUILT_IN_SETTINGS, openCore, readBuiltInSettings, startWorker } = builtIn();
  const settings = readBuiltInSettings(process.env, { config });
  const logger = startLog(settings, BUILT_IN_SETTINGS);
  const signalled = untilSignalled();
  const core = await openCore(settings, logger);
  startWorker(core, settings, logger);
  console.log('Usher is running jobs');

  logger.info({ signal: await signalled }, 'Shutting down');
  await core.cleanup.run();
}
