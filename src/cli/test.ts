import type { Command } from 'commander';
import { runCases, type CaseResult } from '../analysis/cases';
import { formatExplanation } from './explain';
import { count, print } from './output';
import { exitBy, policyTool } from './policy-tool';
import { loadModel, withSourceOptions, type SourceOptions } from './sources';

export function testCommand(): Command {
  const command = policyTool('test', 'Run cases of who may use what. Exits with 1 if one fails.')
    .argument('<files...>', 'YAML files of cases')
    .action(exitBy(runFiles));
  return withSourceOptions(command);
}

function runFiles(files: readonly string[], options: SourceOptions): boolean {
  const model = loadModel(options);
  const cases = files.flatMap((file) => runCases(model, file));
  const failures = cases.filter(({ passed }) => !passed);
  const [passed, failed] = [cases.length - failures.length, failures.length];
  const summary = `${count(passed, 'case')} passed, ${failed} failed.`;
  print(options, { passed, failed, cases }, [...failures.map(formatFailure), summary].join('\n\n'));
  return failed === 0;
}

function formatFailure({ name, place, expected, actual }: CaseResult): string {
  const wanted = expected.outcome + (expected.reason ? ` (${expected.reason})` : '');
  const explanation = formatExplanation(actual).replace(/^(?=.)/gm, '  ');
  return `${place.file}:${place.line}: ${name}: expected ${wanted}\n${explanation}`;
}
