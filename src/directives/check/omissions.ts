import {
  getNamedType,
  getNullableType,
  isCompositeType,
  isListType,
  isRequiredArgument,
  type GraphQLField,
  type GraphQLSchema,
} from 'graphql';
import { objectTypesOf } from '../object-types';
import { NODE } from '../omission';
import type { FieldPlan, Plan } from '../plan';
import type { Inspection } from './inspection';

/** What `@omitDenied` on a field would drop. Edges are known by Relay's names. */
export function omissionOf(
  schema: GraphQLSchema,
  { name, type }: GraphQLField<unknown, unknown>,
): FieldPlan['omits'] {
  const isNamedSo = name === 'edges' || getNamedType(type).name.endsWith('Edge');
  const haveNodes = objectTypesOf(schema, type).every((edge) =>
    isCompositeType(getNullableType(edge.getFields()[NODE]?.type)),
  );
  return isNamedSo && haveNodes ? 'edges' : 'items';
}

/** Finds each `@omitDenied` that could not do what it says. */
export function checkOmissions(inspection: Inspection, plan: Plan): void {
  const directive = `@${inspection.setup.vocabulary.nameOf('omitDenied')}`;
  for (const { type, fields } of plan.types) {
    for (const planned of fields.values()) {
      const fault = planned.omits && faultOf(inspection.schema, plan, planned);
      if (!fault) continue;
      const { astNode, name } = planned.field;
      inspection.error(astNode, 'INVALID_OMISSION', `${type.name}.${name}: ${directive} ${fault}`);
    }
  }
}

function faultOf(schema: GraphQLSchema, plan: Plan, { field, omits }: FieldPlan): string | null {
  if (!isListType(getNullableType(field.type))) {
    return 'stands only on a list. On a connection, put it on "edges" and "nodes".';
  }
  const items = objectTypesOf(schema, field.type).map((type) => plan.of(type));
  const nodes = items
    .flatMap(({ fields }) => [...fields.values()])
    .filter(({ field: { name } }) => omits === 'edges' && name === NODE);
  // A node is fetched whether or not the client has selected it, and before any field is decided.
  if (nodes.some(({ guards, field: { args } }) => guards.length || args.some(isRequiredArgument))) {
    return `reads each edge's "${NODE}", which may have no guard of its own and no required argument. Guard its type.`;
  }
  const behind = nodes.flatMap((node) => objectTypesOf(schema, node.field.type));
  const isGuarded = [...items, ...behind.map((type) => plan.of(type))].some(
    ({ guards }) => guards.length > 0,
  );
  return isGuarded
    ? null
    : "would drop nothing, since its items' type has no guard. Guard that type, or remove it.";
}
