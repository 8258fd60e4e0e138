import { readdirSync, statSync } from 'node:fs';
import { join, normalize, sep } from 'node:path';
import { concatAST, Kind, visit, type DocumentNode } from 'graphql';
import { SetupError } from '../errors/setup-error';
import { didYouMean } from '../errors/wording';
import { readPolicyFile } from '../files/policy-file';
import { readSdl } from '../files/sdl';
import type { Sources } from './model';

/** What a library user passes to `createAuthorizer` in code, where no tool can read it. */
export interface CodeOptions {
  readonly rename?: Readonly<Record<string, string>>;
  /** Left out, any name counts as a locator. */
  readonly locators?: readonly string[];
  readonly defaults?: readonly string[] | 'all';
}

/** Reads SDL files, or folders of them, and a policy file. */
export function readLibraryFiles(
  paths: readonly string[],
  policyFile: string,
  { rename, locators, defaults = [] }: CodeOptions,
): Sources {
  const documents = [...new Set(paths.flatMap(sdlFilesAt))].map((file) => readSdl(file));
  const policy = readPolicyFile(policyFile);
  const scopes = Object.keys(policy.scopes ?? {});
  const defaulted = defaults === 'all' ? scopes : defaults;
  for (const name of defaulted) {
    if (scopes.includes(name)) continue;
    throw new SetupError(`${policyFile}: there is no scope "${name}".${didYouMean(name, scopes)}`);
  }
  return {
    policy,
    documents,
    memberships: scopes,
    objects: scopes,
    locators: locators ?? locatorsNamedIn(documents),
    defaults: defaulted,
    directives: rename,
  };
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

function sdlFilesAt(path: string): string[] {
  if (!isFolder(path)) return [normalize(path)];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(graphqls?|gql)$/i.test(name))
    .filter((name) => !name.split(sep).includes('node_modules'));
  if (names.length === 0) throw new SetupError(`${path}: holds no .graphql file.`);
  return names.sort().map((name) => join(path, name));
}

function locatorsNamedIn(documents: readonly DocumentNode[]): string[] {
  const names: string[] = [];
  visit(concatAST(documents), {
    Argument({ name, value }) {
      if (name.value === 'via' && value.kind === Kind.STRING) names.push(value.value);
    },
  });
  return names;
}
