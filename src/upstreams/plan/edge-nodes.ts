import {
  Kind,
  type FieldNode,
  type InlineFragmentNode,
  type NameNode,
  type SelectionSetNode,
} from 'graphql';
import { objectTypesOf } from '../../directives/object-types';
import { NODE } from '../../directives/omission';
import type { TypePlan } from '../../directives/plan';
import type { GatewaySchema } from './gateway-schema';
import { nodeAlias } from './reserved-aliases';

/**
 * A field's selections. Where `@omitDenied` drops edges, they gain each edge's node under a reserved
 * alias, so that the verdict does not rest on what the client selected.
 */
export function withEdgeNodes(
  { schema }: GatewaySchema,
  parents: readonly TypePlan[],
  fieldName: string,
  selectionSet: SelectionSetNode,
): SelectionSetNode {
  const edges = parents.flatMap(({ fields }) => {
    const plan = fields.get(fieldName);
    return plan?.omits === 'edges' ? objectTypesOf(schema, plan.field.type) : [];
  });
  if (edges.length === 0) return selectionSet;
  const added = [...new Set(edges.map(({ name }) => name))].map(selectNode);
  return setOf(...selectionSet.selections, ...added);
}

/** The compiler adds the ids that the node's guards read. */
function selectNode(edgeType: string): InlineFragmentNode {
  const node: FieldNode = {
    kind: Kind.FIELD,
    alias: named(nodeAlias(edgeType)),
    name: named(NODE),
    selectionSet: setOf(),
  };
  const typeCondition = { kind: Kind.NAMED_TYPE, name: named(edgeType) } as const;
  return { kind: Kind.INLINE_FRAGMENT, typeCondition, selectionSet: setOf(node) };
}

function named(value: string): NameNode {
  return { kind: Kind.NAME, value };
}

function setOf(...selections: SelectionSetNode['selections']): SelectionSetNode {
  return { kind: Kind.SELECTION_SET, selections };
}
