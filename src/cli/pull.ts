import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { CheckError, formatProblem, type Problem } from '../errors/problems';
import { applyUpdates, planUpdates, type PullOptions, type Update } from '../scaffold/pull';
import { readConfig, type Config } from '../server/config';
import { count, print, type OutputOptions } from './output';
import { exitBy, policyTool } from './policy-tool';
import { loadConfig } from './sources';

interface Options extends PullOptions, OutputOptions {
  readonly config: string;
  readonly check?: boolean;
}

const SIGNS = { new: '+', gone: '-', changed: '~', omitted: '!' };

export function pullCommand(): Command {
  return policyTool('pull', "Bring each upstream's SDL file up to date, keeping your rules.")
    .option('--config <file>', "the gateway's usher.yml", 'usher.yml')
    .option('--check', 'write nothing, and exit with 1 if a service has changed')
    .option('--upstream <name>', 'only this upstream')
    .option('--from <file>', "SDL or an introspection result, in place of the service's answer")
    .action(exitBy(pull));
}

async function pull(options: Options): Promise<boolean> {
  const config = readConfig(options.config);
  const updates = await planUpdates(config, options);
  const found = [...updates.flatMap(({ problems }) => problems), ...startUpErrors(config, updates)];
  const problems = [...new Map(found.map((problem) => [formatProblem(problem), problem])).values()];
  if (!options.check) applyUpdates(updates);

  const ok = !options.check || !updates.some(({ hasDrift }) => hasDrift);
  const upstreams = updates.map(({ upstream, file, hasDrift, changes, notes }) => {
    return { upstream, file, hasDrift, changes, notes };
  });
  const heading = `To mend ${options.check ? 'after a pull' : 'now'}, ${count(problems.length, 'error')}:`;
  const sections = [
    ...updates.map((update) => describeUpdate(update, options)),
    ...(problems.length > 0 ? [[heading, ...problems.map(formatProblem)].join('\n')] : []),
  ];
  print(options, { ok, upstreams, problems }, sections.join('\n\n'));
  return ok;
}

/** The start-up check, on copies of the files as they will be. It finds what a guard has lost. */
function startUpErrors(config: Config, updates: readonly Update[]): readonly Problem[] {
  const texts = new Map(updates.flatMap(({ writes }) => [...writes]));
  const originals = new Map<string, string>();
  const folder = mkdtempSync(join(tmpdir(), 'usher-pull-'));
  try {
    const upstreams = config.upstreams.map((upstream) => {
      const text = texts.get(upstream.schema);
      if (text === undefined) return upstream;
      const schema = join(folder, `${upstream.name}.graphql`);
      writeFileSync(schema, text);
      originals.set(schema, upstream.schema);
      return { ...upstream, schema };
    });
    loadConfig({ ...config, upstreams });
    return [];
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    return error.problems
      .filter(({ severity }) => severity === 'error')
      .map(({ place, message, ...rest }) => ({
        ...rest,
        message: [...originals].reduce((text, names) => text.replaceAll(...names), message),
        place: place && { ...place, file: originals.get(place.file) ?? place.file },
      }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function describeUpdate(update: Update, { check }: Options): string {
  const { upstream, file, hasDrift, changes, notes, writes } = update;
  const state = writes.has(file)
    ? `${file} ${check ? 'is out of date' : 'is updated'}.`
    : `${file} ${hasDrift ? 'needs no change, but the service differs from what was last seen' : 'is up to date'}.`;
  const lines = changes.map(({ kind, coordinate, detail }) => {
    const text = detail ?? (kind === 'omitted' ? 'not exposed' : undefined);
    return `${SIGNS[kind]} ${coordinate}${text ? `: ${text}` : ''}`;
  });
  return [`${upstream}: ${state}`, ...[...lines, ...notes].map((line) => `  ${line}`)].join('\n');
}
