import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, normalize, resolve, sep } from 'node:path';
import { Kind, visit, type DocumentNode } from 'graphql';
import { CheckError, type Problem } from '../../errors/problems';
import { SetupError } from '../../errors/setup-error';
import { didYouMean } from '../../errors/wording';
import { placesInPolicy, readPolicyFile } from '../../files/policy-file';
import { readSdl } from '../../files/sdl';
import { compilePolicy } from '../../policy/compile';
import { buildModel, vocabularyOf, type Model, type Sources } from '../model';
import { mergeFiles } from './merge';
import { completeSubgraph } from './subgraph';

/** What a library user passes to `createAuthorizer` in code, where no tool can read it. */
export interface CodeOptions {
  readonly rename?: Readonly<Record<string, string>>;
  /** Left out, any name counts as a locator. */
  readonly locators?: readonly string[];
  readonly defaults?: readonly string[] | 'all';
}

/** Reads SDL files, or folders of them, and a policy file. */
export function loadLibraryModel(
  paths: readonly string[],
  policyFile: string,
  options: CodeOptions,
): Model {
  const sources = readSources(paths, policyFile, options);
  try {
    return buildModel(sources);
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    throw new CheckError(error.problems.map((problem) => withHint(problem, options)));
  }
}

function readSources(
  paths: readonly string[],
  policyFile: string,
  { rename, locators, defaults = [] }: CodeOptions,
): Sources {
  const files = new Map(paths.flatMap(sdlFilesAt).map((file) => [resolve(file), file]));
  const documents = [...files.values()].map((file) => readSdl(file));
  const policy = readPolicyFile(policyFile);
  const scopes = Object.keys(policy.scopes ?? {});
  const defaulted = defaults === 'all' ? scopes : defaults;
  for (const name of defaulted) {
    if (scopes.includes(name)) continue;
    throw new SetupError(`${policyFile}: there is no scope "${name}".${didYouMean(name, scopes)}`);
  }

  const vocabulary = vocabularyOf(compilePolicy(policy), { directives: rename, documents });
  // Usher's own declarations count, since a wider one would admit a guard where none is enforced.
  const definitions = completeSubgraph(mergeFiles(documents), vocabulary).filter(
    (node) => node.kind !== Kind.DIRECTIVE_DEFINITION || !vocabulary.meanings.has(node.name.value),
  );
  const document: DocumentNode = { kind: Kind.DOCUMENT, definitions };
  return {
    policy,
    documents: [document],
    memberships: scopes,
    objects: scopes,
    locators: locators ?? locatorsNamedIn(document),
    defaults: defaulted,
    directives: rename,
    places: { policy: placesInPolicy(policyFile) },
  };
}

/** These two can be no fault of the files, but something that only the code says. */
function withHint(problem: Problem, { defaults }: CodeOptions): Problem {
  const { code, message } = problem;
  const hint =
    code === 'MISSING_ID_PATH' && defaults === undefined
      ? ' If your code has "defaults" for the scope, pass --defaults.'
      : message.startsWith('Unknown directive')
        ? " Declare it, or, if it is one of Usher's, check the policy's scopes and --rename."
        : '';
  return { ...problem, message: message + hint };
}

/** The policy.yml in one of these folders, or beside one of these files. */
export function findPolicy(paths: readonly string[]): string {
  const folders = paths.filter(isFolder);
  const candidates = [...folders, ...paths.filter((path) => !isFolder(path)).map(dirname)].map(
    (folder) => join(folder, 'policy.yml'),
  );
  const found = candidates.find((file) => existsSync(file));
  if (found) return found;
  const absent = paths.find((path) => !existsSync(path));
  if (absent !== undefined) throw new SetupError(`There is no file or folder ${absent}.`);
  throw new SetupError(
    `There is no file ${candidates[0]}. Pass --policy, the file with your roles.`,
  );
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function isSdlFile(path: string): boolean {
  return /\.(graphqls?|gql)$/i.test(path);
}

function sdlFilesAt(path: string): string[] {
  if (!isFolder(path)) return [normalize(path)];
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => isSdlFile(name) && !name.split(sep).includes('node_modules'))
    .sort()
    .map((name) => join(path, name))
    .filter((file) => !isFolder(file));
  if (files.length === 0) throw new SetupError(`${path}: holds no .graphql file.`);
  return files;
}

function locatorsNamedIn(document: DocumentNode): string[] {
  const names: string[] = [];
  visit(document, {
    Argument({ name, value }) {
      if (name.value === 'via' && value.kind === Kind.STRING) names.push(value.value);
    },
  });
  return names;
}
