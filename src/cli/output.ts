import { Option, type Command } from 'commander';

export interface OutputOptions {
  readonly json?: boolean;
}

export interface ReportOptions extends OutputOptions {
  readonly github?: boolean;
  readonly markdown?: boolean;
}

export function markdownOption(): Option {
  return new Option('--markdown', 'print the result as Markdown').conflicts('json');
}

/** The formats for a pull request. */
export function withReportOptions(command: Command): Command {
  const github = new Option('--github', 'print the result as annotations for GitHub Actions');
  return command.addOption(markdownOption()).addOption(github.conflicts(['json', 'markdown']));
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON');
}

export function print({ json }: OutputOptions, result: object, text: string): void {
  console.log(json ? JSON.stringify(result, null, 2) : text);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
