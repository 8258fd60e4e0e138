import type { Change, Difference } from '../analysis/diff';
import { formatAnnotation } from './github';
import { inlinePlace, inlineText } from './markdown';
import type { ReportOptions } from './output';

type Verb = 'gains' | 'loses';

export function formatDifference(difference: Difference, options: ReportOptions): string {
  const { widens, gains, losses } = difference;
  const unlessWider = losses.length > 0 ? 'Access only narrows.' : 'Access is unchanged.';
  const summary = widens ? 'Access widens.' : unlessWider;
  const inFormat = (format: (verb: Verb, changes: readonly Change[]) => string[]): string[] => [
    ...format('gains', gains),
    ...format('loses', losses),
  ];
  if (options.github) return [...inFormat(asAnnotations), summary].join('\n');
  if (options.markdown) return ['## Usher: diff', summary, ...inFormat(asMarkdown)].join('\n\n');
  return [...inFormat(asText), summary].join('\n\n');
}

function asText(verb: Verb, changes: readonly Change[]): string[] {
  return byCallers(changes).map(({ who, group }) =>
    [
      ...who.map((caller) => `${verb === 'gains' ? '+' : '-'} ${caller}`),
      ...group.map((change) => `    ${describe(verb, change)}`),
    ].join('\n'),
  );
}

function asMarkdown(verb: Verb, changes: readonly Change[]): string[] {
  const items = byCallers(changes).flatMap(({ who, group }) => [
    `- **Who:** ${who.map(inlineText).join('; or ')}`,
    ...group.map(
      (change) => `  - ${inlineText(describe(verb, change))}${inlinePlace(change.place)}`,
    ),
  ]);
  return items.length > 0 ? [verb === 'gains' ? '### Gains' : '### Losses', items.join('\n')] : [];
}

function asAnnotations(verb: Verb, changes: readonly Change[]): string[] {
  return changes.map((change) =>
    formatAnnotation({
      level: verb === 'gains' ? 'warning' : 'notice',
      title: verb === 'gains' ? 'Access widens' : 'Access narrows',
      message: `${change.who.join('; or ')} ${describe(verb, change)}`,
      place: change.place,
    }),
  );
}

function describe(verb: Verb, { name, reaches }: Change): string {
  return `${verb} ${name}${reaches.length > 0 ? `, and through it ${reaches.join(', ')}` : ''}`;
}

function byCallers(changes: readonly Change[]): { who: readonly string[]; group: Change[] }[] {
  const groups = new Map<string, { who: readonly string[]; group: Change[] }>();
  for (const change of changes) {
    const key = JSON.stringify(change.who);
    const entry = groups.get(key) ?? { who: change.who, group: [] };
    entry.group.push(change);
    groups.set(key, entry);
  }
  return [...groups.values()];
}
