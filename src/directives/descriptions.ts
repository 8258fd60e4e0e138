import { describeRule } from '../policy/rules';
import type { FieldPlan, Guard, TypePlan } from './plan';

/** What a field requires, as a paragraph of Markdown. */
export function describeAccess(type: TypePlan, field: FieldPlan): string {
  // That most root fields are for people alone would be noise on each of them.
  const admission = field.admission && field.admits.length > 0 ? [field.admission] : [];
  const guards = [...admission, ...type.guards, ...field.guards];
  const open = type.guardedByParent
    ? '**Requires** only access to the field that leads here.'
    : '**Open** to anyone.';
  return [
    guards.length > 0 ? `**Requires** ${describeGuards(guards)}.` : open,
    ...[...field.inputGuards].map(
      ([name, inputGuards]) => `Sending \`${name}\` requires ${describeGuards(inputGuards)}.`,
    ),
  ].join(' ');
}

function describeGuards(guards: readonly Guard[]): string {
  return [...new Set(guards.map(({ rule }) => describeRule(rule)))].join(', and ');
}
