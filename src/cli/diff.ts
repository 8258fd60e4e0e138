import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Command } from 'commander';
import { diff } from '../analysis/diff';
import { isFolder, isSdlFile } from '../analysis/library/files';
import type { Model } from '../analysis/model';
import { SetupError } from '../errors/setup-error';
import { formatDifference } from './diff-formats';
import { print, withReportOptions, type ReportOptions } from './output';
import { collect, exitBy, policyTool } from './policy-tool';
import { loadModel, withRenameOption, type SourceOptions } from './sources';

type DiffOptions = Pick<SourceOptions, 'schema' | 'policy' | 'rename'> & ReportOptions;

export function diffCommand(): Command {
  const command = policyTool('diff', 'Show who gains and loses access. Exits with 1 if it widens.')
    .argument('<old>', 'a usher.yml, an SDL file, or a folder with either')
    .argument('<new>', 'the same, after the change')
    .option('--schema <path>', 'an SDL file or folder within each version; repeatable', collect)
    .option('--policy <file>', 'the policy within each version (default: policy.yml at the SDL)')
    .action(exitBy(showDifference));
  return withRenameOption(withReportOptions(command));
}

function showDifference(before: string, after: string, options: DiffOptions): boolean {
  // One file for both versions would hide each change to it.
  const shared = [...(options.schema ?? []), options.policy ?? ''].find((path) => isAbsolute(path));
  if (shared) throw new SetupError(`Expected a path within each version, but got ${shared}.`);

  const difference = diff(loadVersion(before, after, options), loadVersion(after, before, options));
  print(options, difference, formatDifference(difference, options));
  return !difference.widens;
}

function loadVersion(path: string, other: string, { schema, policy, rename }: DiffOptions): Model {
  if (!existsSync(path)) throw new SetupError(`There is no file or folder ${path}.`);
  if (schema && !isFolder(path)) {
    throw new SetupError(`With --schema, each version is a folder, but ${path} is a file.`);
  }
  const config = isFolder(path) ? join(path, 'usher.yml') : path;
  const isGateway = isFolder(path) ? existsSync(config) && !schema : !isSdlFile(path);
  if (isGateway && policy !== undefined) {
    throw new SetupError(`${config} names its own policy. Remove --policy, or add --schema.`);
  }
  if (isGateway) return loadModel({ config });

  return loadModel({
    schema: schema ? pathsWithin(path, other, schema) : [path],
    policy: policy && join(isFolder(path) ? path : dirname(path), policy),
    rename,
    // Whether a scope has a default id is for "usher check" to ask: it changes nobody's access.
    defaults: 'all',
  });
}

/** A change may add or remove one of several paths. One that neither version has is a mistake. */
function pathsWithin(version: string, other: string, paths: readonly string[]): string[] {
  const kept = paths.filter(
    (path) => existsSync(join(version, path)) || !existsSync(join(other, path)),
  );
  return (kept.length > 0 ? kept : paths).map((path) => join(version, path));
}
