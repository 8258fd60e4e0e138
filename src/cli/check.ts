import { Option, type Command } from 'commander';
import { adviceOn } from '../analysis/advice';
import { CheckError, formatProblem, type Problem } from '../errors/problems';
import { packagePath } from '../files/package-root';
import { annotateProblem } from './github';
import { inlineCode, inlinePlace, inlineText } from './markdown';
import { count, print, withReportOptions, type ReportOptions } from './output';
import { exitBy, policyTool } from './policy-tool';
import { load, withSourceOptions, type SourceOptions } from './sources';

interface CheckOptions extends SourceOptions, ReportOptions {
  readonly strict?: boolean;
  readonly advice: boolean;
  readonly allAdvice?: boolean;
  readonly strictAdvice?: boolean;
}

interface Report {
  readonly problems: readonly Problem[];
  readonly advice: readonly Problem[];
  readonly fields?: number;
}

export function checkCommand(): Command {
  const description = 'Run the start-up check, and give advice. Exits with 1 if it finds an error.';
  const command = withReportOptions(policyTool('check', description))
    .option('--strict', 'exit with 1 on a warning of the start-up check too')
    .option('--strict-advice', 'exit with 1 on advice too')
    .option('--all-advice', 'list each field, however many share a piece of advice')
    .addOption(new Option('--no-advice', 'give none').conflicts(['strictAdvice', 'allAdvice']))
    .action(exitBy(check));
  return withSourceOptions(command);
}

async function check(options: CheckOptions): Promise<boolean> {
  const { problems, advice, fields } = await inspect(options);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  // Advice goes by names and can be wrong, so `--strict` alone does not fail a build on it.
  const ok =
    (options.strict ? problems.length : errors) === 0 &&
    !(options.strictAdvice && advice.length > 0);

  const all = [...problems, ...advice];
  const share = advice.length > 0 ? ` (${advice.length} as advice)` : '';
  const tally = `${count(errors, 'error')}, ${count(all.length - errors, 'warning')}${share}.`;
  const summary = fields === undefined ? tally : `Checked ${count(fields, 'field')}: ${tally}`;
  print(options, { ok, fields, problems: all }, format(all, summary, options));
  return ok;
}

function format(problems: readonly Problem[], summary: string, options: ReportOptions): string {
  if (!options.markdown) {
    return [...problems.map(options.github ? annotateProblem : formatProblem), summary].join('\n');
  }
  const items = problems.map(
    ({ severity, code, message, place }) =>
      `- **${severity}** ${inlineCode(code)}${inlinePlace(place)}: ${inlineText(message)}`,
  );
  return ['## Usher: check', '', summary, '', ...items].join('\n').trimEnd();
}

async function inspect(options: CheckOptions): Promise<Report> {
  try {
    const { model, verifyFacts } = load(options);
    const isEditable = (file: string): boolean => !file.startsWith(packagePath('schema'));
    const advice = options.advice
      ? adviceOn(model, { isGrouped: !options.allAdvice, isEditable })
      : [];
    const problems = [...model.warnings, ...(await verifyFacts())];
    return { problems, advice, fields: model.fields.size };
  } catch (error) {
    if (error instanceof CheckError) return { problems: error.problems, advice: [] };
    throw error;
  }
}
