import { Command } from 'commander';
import { jsonOption, print, type OutputOptions } from './output';
import { withCore } from './with-core';

export function migrateCommand(): Command {
  return new Command('migrate')
    .description('Apply the pending migrations. "usher serve" does so too.')
    .addOption(jsonOption())
    .action(async (options: OutputOptions) => {
      const applied = await withCore((core) => core.migrated, { mustExist: false });
      const lines = applied.map((name) => `Applied ${name}.`);
      print(options, { applied }, lines.join('\n') || 'The database is up to date.');
    });
}
