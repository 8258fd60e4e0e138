import type { GraphQLResolveInfo } from 'graphql';
import type { Denial } from '../../policy/verdicts';
import { isFields } from '../calls/result';
import type { PlannedField } from '../plan/answer-plan';
import type { ErrorTree } from './error-tree';
import type { Guards } from './guards';

/**
 * Decides an item under `@omitDenied` by its type's guards, and then by its node's. An edge
 * is `undecided` if its node failed or is malformed. A null or malformed item is not judged here.
 */
export function denialOfItem<Context>(
  value: unknown,
  field: PlannedField,
  guards: Guards<Context>,
  info: GraphQLResolveInfo,
  reported: ErrorTree | undefined,
): Denial | 'undecided' | undefined {
  const object = isFields(value) && field.objectFor(value);
  if (!object) return undefined;
  const denial = guards.itemDenial(object, value, info);
  if (denial || field.plan.omits !== 'edges') return denial;
  if (!object.node) return 'undecided';

  const { key, shape } = object.node;
  const node = value[key];
  if (node === null && !shape.isNonNull && !reported?.at(key)) return undefined;
  const planned = isFields(node) && object.node.objectFor(node);
  return planned ? guards.itemDenial(planned, node, info) : 'undecided';
}
