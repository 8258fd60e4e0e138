import { isOpenToGuests } from '../policy/decide';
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
  const demands = [...type.guards, ...field.guards];
  const admitsGuests = demands.length > 0 && demands.every(({ rule }) => isOpenToGuests(rule));
  return [
    guards.length > 0 ? `**Requires** ${describeGuards(guards)}.` : open,
    ...(admitsGuests ? ['A signed-out caller can pass too, as a guest.'] : []),
    ...[...field.inputGuards].map(
      ([name, inputGuards]) => `Sending \`${name}\` requires ${describeGuards(inputGuards)}.`,
    ),
  ].join(' ');
}

function describeGuards(guards: readonly Guard[]): string {
  return [...new Set(guards.map(({ rule }) => describeRule(rule)))].join(', and ');
}
