import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { diff, type Change } from '../analysis/diff';
import { isFolder } from '../analysis/library-files';
import type { Model } from '../analysis/model';
import { print } from './output';
import { exitBy, loadModel, policyTool, withRenameOption } from './policy-tool';
import type { SourceOptions } from './policy-tool';

export function diffCommand(): Command {
  const command = policyTool('diff', 'Show who gains and loses access. Exits with 1 if it widens.')
    .argument('<old>', 'a usher.yml, or a folder with SDL files and a policy.yml')
    .argument('<new>', 'the same, after the change')
    .action(exitBy(showDifference));
  return withRenameOption(command);
}

function showDifference(before: string, after: string, options: SourceOptions): boolean {
  const difference = diff(loadVersion(before, options), loadVersion(after, options));
  const { widens, gains, losses } = difference;
  const unlessWider = losses.length > 0 ? 'Access only narrows.' : 'Access is unchanged.';
  const paragraphs = [
    ...formatChanges('+', gains),
    ...formatChanges('-', losses),
    widens ? 'Access widens.' : unlessWider,
  ];
  print(options, difference, paragraphs.join('\n\n'));
  return !widens;
}

function loadVersion(path: string, { rename }: SourceOptions): Model {
  const config = isFolder(path) ? join(path, 'usher.yml') : path;
  const isLibrary = isFolder(path) && !existsSync(config);
  // Whether a scope has a default id is for "usher check" to ask: it changes nobody's access.
  return loadModel(isLibrary ? { schema: [path], rename, defaults: 'all' } : { config });
}

/** One paragraph for each set of callers. */
function formatChanges(sign: '+' | '-', changes: readonly Change[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { name, who, reaches } of changes) {
    const heading = who.map((caller) => `${sign} ${caller}`).join('\n');
    const behind = reaches.length > 0 ? `, and through it ${reaches.join(', ')}` : '';
    const line = `    ${sign === '+' ? 'gains' : 'loses'} ${name}${behind}`;
    groups.set(heading, [...(groups.get(heading) ?? []), line]);
  }
  return [...groups].map(([heading, lines]) => [heading, ...lines].join('\n'));
}
