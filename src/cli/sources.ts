import { existsSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { accountlessApplication } from '../accountless/application';
import { findPolicy, loadLibraryModel, type CodeOptions } from '../analysis/library/files';
import { buildModel, sourcesOfBlueprint, type Model } from '../analysis/model';
import type { Problem } from '../errors/problems';
import { SetupError } from '../errors/setup-error';
import { placesInPolicy, readPolicyFile } from '../files/policy-file';
import { compilePolicy } from '../policy/compile';
import type { Policy } from '../policy/policy';
import { loadBlueprint } from '../server/blueprint';
import { DEFAULT_CONFIG, readConfig, readPolicyConfig, type Config } from '../server/config';
import { closeUpstreams } from '../server/upstream-checks';
import { builtIn } from './built-in';
import type { OutputOptions } from './output';
import { collect, collectNames } from './policy-tool';

export interface SourceOptions extends CodeOptions, OutputOptions {
  readonly config?: string;
  readonly schema?: readonly string[];
  readonly policy?: string;
}

export function withPolicyOptions(command: Command): Command {
  const config = new Option('--config <file>', "a gateway's usher.yml");
  return command
    .optionsGroup('What to read (default: the built-in schema):')
    .addOption(config.conflicts(['schema', 'policy']))
    .option('--schema <path>', 'an SDL file, or a folder of them; repeatable', collect)
    .option('--policy <file>', 'your policy (default: the policy.yml at --schema)');
}

export function withSourceOptions(command: Command): Command {
  return withRenameOption(withPolicyOptions(command))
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
    const model = loadLibraryModel(schema, policy ?? findPolicy(schema), options);
    return { model, verifyFacts: () => Promise.resolve([]) };
  }
  if ([policy, rename, locators, defaults].some((option) => option !== undefined)) {
    throw new SetupError('--policy, --rename, --locators and --defaults need --schema.');
  }
  return loadConfig(config === undefined ? builtInConfig() : readConfig(config));
}

export function loadConfig(file: Config): Loaded {
  const blueprint = file.accounts
    ? loadBlueprint(file, builtIn().builtInApplication(file))
    : loadBlueprint(file, accountlessApplication(file));
  const policy = file.policy === undefined ? undefined : placesInPolicy(file.policy);
  return {
    model: buildModel({
      ...sourcesOfBlueprint(blueprint),
      hasRolelessUsers: !file.accounts,
      places: { policy, config: file.placeOf },
    }),
    verifyFacts: () => blueprint.facts.verify(false).finally(() => closeUpstreams(blueprint)),
  };
}

/** Reads no SDL and needs no secret, so it works on a schema that is still being written. */
export function loadPolicy({ config, schema, policy }: SourceOptions): Policy {
  const policyFile = policy ?? (schema && findPolicy(schema));
  if (policyFile !== undefined) return compilePolicy(readPolicyFile(policyFile));
  const file =
    config === undefined ? builtInConfig() : { ...DEFAULT_CONFIG, ...readPolicyConfig(config) };
  const application = file.accounts
    ? builtIn().builtInApplication(file)
    : accountlessApplication(file);
  return compilePolicy(application.policy);
}

/** Whoever has forgotten the option would take a verdict on the built-in schema for their own. */
function builtInConfig(): Config {
  const own = ['usher.yml', 'policy.yml'].find((file) => existsSync(file));
  const remedy = own === 'usher.yml' ? '--config' : '--schema and --policy';
  if (own) console.error(`Reading the built-in schema, and not ${own}. For yours, pass ${remedy}.`);
  return DEFAULT_CONFIG;
}
