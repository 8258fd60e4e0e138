import { isListType, isNonNullType, type GraphQLObjectType, type GraphQLOutputType } from 'graphql';
import { objectTypesOf } from '../object-types';
import { NODE } from '../omission';
import type { Guard, Plan } from '../plan';
import type { Inspection } from './inspection';

/** Warns of each non-null field whose denial would take the fields beside it along. */
export function checkNulledSiblings(inspection: Inspection, plan: Plan): void {
  const { schema } = inspection;
  const admitsMachines = plan.types.some(({ fields }) =>
    [...fields.values()].some(({ admits }) => admits.length > 0),
  );
  const filteredEdges = filteredEdgesIn(inspection, plan);
  for (const { type, guards: ofType, fields } of plan.types) {
    // A subscription selects one root field, so that field has no siblings.
    if (fields.size < 2 || type === schema.getSubscriptionType()) continue;

    // Where whoever is not signed in gets no sibling either, asking for sign-in takes nothing along.
    const needsSignIn = [...fields.values()].every(({ guards }) =>
      [...ofType, ...guards].some(({ rule }) => !admitsMachines || rule.kind === 'authenticated'),
    );
    const canDeny = ({ rule }: Guard): boolean => !needsSignIn || rule.kind !== 'authenticated';

    for (const { field, guards, inputGuards, omits } of fields.values()) {
      const own = [...guards, ...[...inputGuards.values()].flat()];
      const deniesField = own.some(canDeny) && isNonNullType(field.type);
      const isDropped = omits !== undefined || (field.name === NODE && filteredEdges.has(type));
      const deniesObject =
        !isDropped &&
        isNonNullThroughout(field.type) &&
        objectTypesOf(schema, field.type).some((object) => plan.of(object).guards.some(canDeny));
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

/** The types of edge that only ever come with a node that is allowed. */
function filteredEdgesIn({ schema }: Inspection, plan: Plan): Set<GraphQLObjectType> {
  const all = plan.types.flatMap(({ fields }) => [...fields.values()]);
  const returned = (isFiltered: boolean): GraphQLObjectType[] =>
    all
      .filter(({ omits }) => (omits === 'edges') === isFiltered)
      .flatMap(({ field }) => objectTypesOf(schema, field.type));
  const edges = new Set(returned(true));
  for (const type of returned(false)) edges.delete(type);
  return edges;
}

function isNonNullThroughout(type: GraphQLOutputType): boolean {
  if (!isNonNullType(type)) return false;
  return !isListType(type.ofType) || isNonNullThroughout(type.ofType.ofType);
}
