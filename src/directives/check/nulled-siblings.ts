import { isListType, isNonNullType, type GraphQLOutputType } from 'graphql';
import { objectTypesOf } from '../object-types';
import type { Plan } from '../plan';
import type { Inspection } from './inspection';

/** Warns of each non-null field whose denial would take the fields beside it along. */
export function checkNulledSiblings(inspection: Inspection, plan: Plan): void {
  const { schema } = inspection;
  for (const { type, fields } of plan.types) {
    // A subscription selects one root field, so that field has no siblings.
    if (fields.size < 2 || type === schema.getSubscriptionType()) continue;

    for (const { field, guards, inputGuards } of fields.values()) {
      const deniesField = guards.length + inputGuards.size > 0 && isNonNullType(field.type);
      const deniesObject =
        isNonNullThroughout(field.type) &&
        objectTypesOf(schema, field.type).some((object) => plan.of(object).guards.length > 0);
      if (deniesField || deniesObject) {
        inspection.warn(
          field.astNode,
          'NULLS_SIBLINGS',
          `${type.name}.${field.name} can be denied but is non-null, so a denial would null ` +
            `all of ${type.name}. Make it nullable.`,
        );
      }
    }
  }
}

function isNonNullThroughout(type: GraphQLOutputType): boolean {
  if (!isNonNullType(type)) return false;
  return !isListType(type.ofType) || isNonNullThroughout(type.ofType.ofType);
}
