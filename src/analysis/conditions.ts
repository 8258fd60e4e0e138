import { describeRule } from '../policy/rules';
import type { Column } from './columns';
import type { Check } from './gates';
import { passes } from './situation';

/** A guard in words, less the ways to pass it that the column rules out. */
export function describeCondition(check: Check, { fixes, least, most }: Column): string {
  const { rule, via } = check;
  if (rule.kind !== 'scope' && rule.kind !== 'self') return describeRule(rule);

  const ways: string[] = [];
  const own = { ...check, rule: { ...rule, override: undefined } };
  const demand = describeRule(own.rule);
  // It passes on an object with no flag and no link, so only an `unless` can stand in the way.
  if (passes({ ...least, outcomeIn: undefined }, [own], true)) {
    ways.push(`that no \`unless\` takes away ${demand}`);
  } else if (least.caller === 'signedOut') {
    ways.push(`${demand}, as a guest`);
  } else if (rule.kind === 'self' || rule.scope.name !== fixes) {
    ways.push(demand);
  } else {
    if (passes(most, [{ ...own, via: undefined }], true)) {
      ways.push(`${demand}, through a \`heldBy\``);
    }
    if (via !== undefined && rule.capability && passes(most, [own], true)) {
      ways.push(`a grant of \`${rule.capability.name}\` on the ${via}`);
    }
  }
  const override = rule.override && ({ kind: 'platform', capability: rule.override } as const);
  if (override && passes(most, [{ ...check, rule: override }], true)) {
    ways.push(describeRule(override));
  }
  return ways.join(' or ');
}
