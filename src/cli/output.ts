import { Option } from 'commander';

export interface OutputOptions {
  readonly json?: boolean;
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
