import { Option, type Command } from 'commander';
import { CheckError, formatProblem, type Problem } from '../errors/problems';
import { count, print } from './output';
import { exitBy, loadModel, policyTool, withSourceOptions } from './policy-tool';
import type { SourceOptions } from './policy-tool';

interface CheckOptions extends SourceOptions {
  readonly strict?: boolean;
}

export function checkCommand(): Command {
  const command = policyTool('check', 'Run the start-up check. Exits with 1 if it finds an error.')
    .addOption(new Option('--strict', 'exit with 1 on a warning too'))
    .action(exitBy(check));
  return withSourceOptions(command);
}

function check(options: CheckOptions): boolean {
  const { problems, fields } = inspect(options);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const ok = (options.strict ? problems.length : errors) === 0;
  const tally = `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}.`;
  const summary = fields === undefined ? tally : `Checked ${count(fields, 'field')}: ${tally}`;
  print(options, { ok, fields, problems }, [...problems.map(formatProblem), summary].join('\n'));
  return ok;
}

function inspect(options: SourceOptions): { problems: readonly Problem[]; fields?: number } {
  try {
    const { warnings, fields } = loadModel(options);
    return { problems: warnings, fields: fields.size };
  } catch (error) {
    if (error instanceof CheckError) return { problems: error.problems };
    throw error;
  }
}
