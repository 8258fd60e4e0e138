import { Command } from 'commander';
import { CheckError } from '../errors/problems';
import { SetupError } from '../errors/setup-error';
import { annotateProblem, formatAnnotation } from './github';
import { jsonOption, type ReportOptions } from './output';

const FINDING = 1;
const UNABLE_TO_RUN = 2;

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
): (this: Command, ...args: Args) => Promise<void> {
  return async function (...args) {
    try {
      if (!(await run(...args))) process.exitCode = FINDING;
    } catch (error) {
      if (!(error instanceof SetupError)) console.error(error);
      else if (this.opts<ReportOptions>().github) console.log(annotateFailure(error));
      else console.error(error.message);
      process.exitCode = UNABLE_TO_RUN;
    }
  };
}

function annotateFailure(error: SetupError): string {
  if (error instanceof CheckError) return error.problems.map(annotateProblem).join('\n');
  return formatAnnotation({ level: 'error', title: 'Usher could not run', message: error.message });
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function collectNames(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(',').map((name) => name.trim())];
}
