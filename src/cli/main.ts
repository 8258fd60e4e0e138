#!/usr/bin/env node
import { Command } from 'commander';
import { SetupError } from '../errors/setup-error';
import { UsherError } from '../errors/usher-error';
import { version } from '../files/version';
import { checkCommand } from './check';
import { diffCommand } from './diff';
import { directivesCommand } from './directives';
import { explainCommand } from './explain';
import { initCommand } from './init';
import { jsonSchemaCommand } from './json-schema';
import { keysCommand } from './keys';
import { matrixCommand } from './matrix';
import { migrateCommand } from './migrate';
import { pullCommand } from './pull';
import { serveCommand } from './serve';
import { testCommand } from './test';
import { tokenCommand } from './token';
import { typesCommand } from './types';
import { userCommand } from './user';
import { workerCommand } from './worker';

const program = new Command('usher')
  .description('A GraphQL gateway whose schema says who may do what.')
  .version(version)
  .addCommand(initCommand())
  .addCommand(pullCommand())
  .addCommand(serveCommand())
  .addCommand(tokenCommand())
  .addCommand(workerCommand())
  .addCommand(migrateCommand())
  .addCommand(userCommand())
  .addCommand(keysCommand())
  .addCommand(checkCommand())
  .addCommand(matrixCommand())
  .addCommand(explainCommand())
  .addCommand(diffCommand())
  .addCommand(testCommand())
  .addCommand(directivesCommand())
  .addCommand(typesCommand())
  .addCommand(jsonSchemaCommand());

program.parseAsync().catch((error: unknown) => {
  const isExplained = error instanceof SetupError || error instanceof UsherError;
  console.error(isExplained ? error.message : error);
  process.exitCode = 1;
});
