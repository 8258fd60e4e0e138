import type { Command } from 'commander';
import { matrixOf, type Cell, type Table } from '../analysis/matrix';
import { SetupError } from '../errors/setup-error';
import { didYouMean, oneOf } from '../errors/wording';
import { markdownOption, print } from './output';
import { collectNames, exitBy, policyTool } from './policy-tool';
import { loadModel, withSourceOptions, type SourceOptions } from './sources';

interface MatrixOptions extends SourceOptions {
  readonly scope?: readonly string[];
  readonly markdown?: boolean;
}

export function matrixCommand(): Command {
  const command = policyTool('matrix', 'Show fields against roles, in a table for each scope.')
    .argument('[names...]', 'only these types or fields, such as Mutation or Room.code')
    .option('--scope <names>', 'only these tables, such as platform or room', collectNames)
    .addOption(markdownOption())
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
    // A scope that guards no field, such as that of teams, can still give roles elsewhere.
    .filter(({ rows, roles }) => rows.length > 0 || (roles && names.length === 0));
  const text = tables.map((table) => formatTable(table, options.markdown)).join('\n\n');
  print(options, { tables }, text || 'No such field is guarded in that scope.');
  return true;
}

function expectAmong(known: readonly string[], noun: string, names: readonly string[]): void {
  const name = names.find((candidate) => !known.includes(candidate));
  if (name === undefined) return;
  throw new SetupError(`There is no ${noun} "${name}".${didYouMean(name, known)}`);
}

function formatTable(table: Table, isMarkdown = false): string {
  const { scope, columns, rows } = table;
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
  const relations = formatRelations(table).map((line) => (isMarkdown ? `- ${line}` : line));
  return [[isMarkdown ? `## ${scope}` : scope], rows.length > 0 ? lines : [], legend, relations]
    .filter((paragraph) => paragraph.length > 0)
    .map((paragraph) => paragraph.join('\n'))
    .join('\n\n');
}

function formatRelations({ scope, links = {}, unless = [], roles = [] }: Table): string[] {
  const anyOf = (terms: readonly string[]): string => oneOf(terms.map((term) => `\`${term}\``));
  const derived = roles.flatMap(({ role, heldBy, unless: against, guests }) => {
    const parts = [
      heldBy.length > 0 && `held by ${anyOf(heldBy)}`,
      against.length > 0 && `taken away by ${anyOf(against)}`,
      guests && 'open to guests',
    ].filter(Boolean);
    return parts.length > 0 ? `\`${role}\` is ${parts.join('; ')}.` : [];
  });
  return [
    ...Object.entries(links).map(([link, target]) => `\`${link}\` leads to a \`${target}\`.`),
    ...derived,
    ...(unless.length > 0 ? [`All else in a \`${scope}\` is taken away by ${anyOf(unless)}.`] : []),
  ];
}

/** A role's name can be any text. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\|`*<>[\]&~]|\b_|_\b/g, '\\$&').replace(/\s+/g, ' ');
}
