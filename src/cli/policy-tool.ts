import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { accountlessApplication } from '../accountless/application';
import { isFolder, readLibraryFiles, type CodeOptions } from '../analysis/library-files';
import { buildModel, sourcesOfBlueprint, type Model } from '../analysis/model';
import type { Problem } from '../errors/problems';
import { SetupError } from '../errors/setup-error';
import { loadBlueprint } from '../server/blueprint';
import { DEFAULT_CONFIG, readConfig, type Config } from '../server/config';
import { closeUpstreams } from '../server/upstream-checks';
import { builtIn } from './built-in';
import { jsonOption, type OutputOptions } from './output';

const FINDING = 1;
const UNABLE_TO_RUN = 2;

export interface SourceOptions extends CodeOptions, OutputOptions {
  readonly config?: string;
  readonly schema?: readonly string[];
  readonly policy?: string;
}

/** A command that needs no database, and whose exit code tells a finding from a failure. */
export function policyTool(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .addOption(jsonOption())
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : UNABLE_TO_RUN));
}

/** Makes a command's action from a function that says whether all is well. */
export function exitBy<Args extends unknown[]>(
  run: (...args: Args) => boolean | Promise<boolean>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    try {
      if (!(await run(...args))) process.exitCode = FINDING;
    } catch (error) {
      console.error(error instanceof SetupError ? error.message : error);
      process.exitCode = UNABLE_TO_RUN;
    }
  };
}

export function withSourceOptions(command: Command): Command {
  const config = new Option('--config <file>', "a gateway's usher.yml");
  command
    .optionsGroup('What to read (default: the built-in schema):')
    .addOption(config.conflicts(['schema', 'policy']))
    .option('--schema <path>', 'an SDL file, or a folder of them; repeatable', collect)
    .option('--policy <file>', "the policy for --schema (default: the folder's policy.yml)");
  return withRenameOption(command)
    .option('--locators <names>', 'the locators that exist (default: any)', collectNames)
    .option('--defaults <scopes>', 'the scopes that supply a default id', collectNames);
}

export function withRenameOption(command: Command): Command {
  return command.option(
    '--rename <old=new>',
    'a renamed directive, such as requires=needs; repeatable',
    (text, renamed: Record<string, string> = {}) => {
      const [, standard, name] = /^@?(\w+)=@?(\w+)$/.exec(text) ?? [];
      if (standard && name) return { ...renamed, [standard]: name };
      throw new InvalidArgumentError('Expected a pair such as requires=needs.');
    },
  );
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function collectNames(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(',').map((name) => name.trim())];
}

/** A model, and how to find its queries for facts that do not fit their service. */
interface Loaded {
  readonly model: Model;
  readonly verifyFacts: () => Promise<Problem[]>;
}

export function loadModel(options: SourceOptions): Model {
  return load(options).model;
}

export function load(options: SourceOptions): Loaded {
  const { config, schema, policy, rename, locators, defaults } = options;
  if (schema) {
    const folder = schema.find(isFolder);
    const policyFile = policy ?? (folder && join(folder, 'policy.yml'));
    if (!policyFile) throw new SetupError('--schema needs --policy, the file with your roles.');
    const model = buildModel(readLibraryFiles(schema, policyFile, options));
    return { model, verifyFacts: () => Promise.resolve([]) };
  }
  if ([policy, rename, locators, defaults].some((option) => option !== undefined)) {
    throw new SetupError('--policy, --rename, --locators and --defaults need --schema.');
  }
  return loadConfig(config === undefined ? DEFAULT_CONFIG : readConfig(config));
}

export function loadConfig(file: Config): Loaded {
  const blueprint = file.accounts
    ? loadBlueprint(file, builtIn().builtInApplication(file))
    : loadBlueprint(file, accountlessApplication(file));
  return {
    model: buildModel({ ...sourcesOfBlueprint(blueprint), hasRolelessUsers: !file.accounts }),
    verifyFacts: () => blueprint.facts.verify(false).finally(() => closeUpstreams(blueprint)),
  };
}
