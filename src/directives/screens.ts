import type { GraphQLSchema } from 'graphql';
import { objectTypesOf } from './object-types';
import { NODE } from './omission';
import type { FieldPlan, Plan, TypePlan } from './plan';
import { OmittingScreen, type NodeField } from './runtime/omitting-screen';
import { Screen, type Deciders } from './runtime/screen';

/** What stands between a field's resolver and the executor, if its objects need anything. */
export function screenFor<Context>(
  schema: GraphQLSchema,
  plan: Plan,
  deciders: Deciders<Context>,
  { field, omits }: FieldPlan,
): Screen<Context> | undefined {
  const returnedBy = ({ type }: FieldPlan['field']): TypePlan[] =>
    objectTypesOf(schema, type).map((object) => plan.of(object));
  const types = returnedBy(field);
  if (!omits)
    return Screen.isNeededFor(types) ? new Screen(deciders, field.type, types) : undefined;

  const nodes = new Map<TypePlan, NodeField<Context>>();
  for (const type of types) {
    const node = type.type.getFields()[NODE];
    if (omits !== 'edges' || !node) continue;
    nodes.set(type, {
      field: node,
      screen: new OmittingScreen(deciders, node.type, returnedBy(node)),
    });
  }
  return new OmittingScreen(deciders, field.type, types, nodes);
}
