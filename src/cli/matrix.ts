import { Option, type Command } from 'commander';
import { matrixOf, type Cell, type Table } from '../analysis/matrix';
import { SetupError } from '../errors/setup-error';
import { didYouMean } from '../errors/wording';
import { print } from './output';
import { collectNames, exitBy, loadModel, policyTool, withSourceOptions } from './policy-tool';
import type { SourceOptions } from './policy-tool';

interface MatrixOptions extends SourceOptions {
  readonly scope?: readonly string[];
  readonly markdown?: boolean;
}

export function matrixCommand(): Command {
  const command = policyTool('matrix', 'Show fields against roles, in a table for each scope.')
    .argument('[names...]', 'only these types or fields, such as Mutation or Room.code')
    .option('--scope <names>', 'only these tables, such as platform or room', collectNames)
    .addOption(new Option('--markdown', 'print the result as Markdown').conflicts('json'))
    .action(exitBy(showMatrix));
  return withSourceOptions(command);
}

function showMatrix(names: readonly string[], options: MatrixOptions): boolean {
  const all = matrixOf(loadModel(options));
  const namesOf = ({ field }: { field: string }): string[] => [field, field.replace(/\..*/, '')];
  const scopes = all.map(({ scope }) => scope);
  expectAmong(scopes, 'scope', options.scope ?? []);
  expectAmong(all[0]?.rows.flatMap(namesOf) ?? [], 'type or field', names);

  const isChosen = (row: { field: string }): boolean =>
    names.length === 0 || namesOf(row).some((name) => names.includes(name));
  const tables = all
    .filter(({ scope }) => options.scope?.includes(scope) ?? true)
    .map((table) => ({ ...table, rows: table.rows.filter(isChosen) }))
    .filter(({ rows }) => rows.length > 0);
  const text = tables.map((table) => formatTable(table, options.markdown)).join('\n\n');
  print(options, { tables }, text || 'No such field is guarded in that scope.');
  return true;
}

function expectAmong(known: readonly string[], noun: string, names: readonly string[]): void {
  const name = names.find((candidate) => !known.includes(candidate));
  if (name === undefined) return;
  throw new SetupError(`There is no ${noun} "${name}".${didYouMean(name, known)}`);
}

function formatTable({ scope, columns, rows }: Table, isMarkdown = false): string {
  const notes: string[] = [];
  const noteOn = (condition: string): number =>
    notes.indexOf(condition) + 1 || notes.push(condition);
  const formatCell = ({ access, conditions }: Cell): string => {
    if (conditions) return `if ${conditions.map(noteOn).join('+')}`;
    return access === 'yes' ? 'yes' : '-';
  };
  const head = ['Field', ...(isMarkdown ? columns.map(escapeMarkdown) : columns)];
  const body = rows.map(({ name, cells }) => [
    isMarkdown ? `\`${name}\`` : name,
    ...cells.map(formatCell),
  ]);

  const widths = head.map((_, at) =>
    Math.max(...[head, ...body].map((row) => row[at]?.length ?? 0)),
  );
  const lines = [head, widths.map((width) => '-'.repeat(width)), ...body].map((row) => {
    const cells = row.map((cell, at) => cell.padEnd(widths[at] ?? 0));
    return isMarkdown ? `| ${cells.join(' | ')} |` : cells.join('  ').trimEnd();
  });
  const legend = notes.map((note, index) => `${index + 1}. Requires ${note}.`);
  return [isMarkdown ? `## ${scope}` : scope, lines.join('\n'), legend.join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

/** A role's name can be any text. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\|`*<>[\]&~]|\b_|_\b/g, '\\$&').replace(/\s+/g, ' ');
}
