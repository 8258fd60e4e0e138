import { Command } from 'commander';
import { builtIn } from './built-in';
import { untilSignalled } from './signals';
import { prepare, type StartOptions } from './start';

export function workerCommand(): Command {
  return new Command('worker')
    .description("Run the queue's jobs, apart from the server. Give it the server's settings.")
    .option('--config <file>', "the server's usher.yml")
    .action(work);
}

async function work(options: StartOptions): Promise<void> {
  const { openCore, startWorker } = builtIn();
  const { settings, logger } = prepare(options);
  const signalled = untilSignalled();
  const core = await openCore(settings, logger);
  startWorker(core, settings, logger);
  console.log('Usher is running jobs');

  logger.info({ signal: await signalled }, 'Shutting down');
  await core.cleanup.run();
}
