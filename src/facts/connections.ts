import {
  getNamedType,
  isInterfaceType,
  isObjectType,
  Kind,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type NameNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { readKeys } from '../directives/runtime/ids';
import type { Fields } from '../upstreams/calls/result';
import { keyOf, type FactsQuery } from './facts-query';

/** Where Usher's own question about a further page is answered. */
const PAGE_ALIAS = '_usher_page';

export interface KnownSchema {
  readonly schema: GraphQLSchema;
  /** False for an SDL file, which may leave out whatever clients should not see. */
  readonly isComplete: boolean;
}

/** The query's selections, in which each connection on the way to the rows says if it has more. */
export function withPageInfo(
  { operation, rows }: FactsQuery,
  known: KnownSchema,
): SelectionSetNode {
  function follow(
    set: SelectionSetNode,
    parent: GraphQLNamedType | null | undefined,
    path: readonly string[],
  ): SelectionSetNode {
    const [step, ...rest] = path;
    if (rest.length === 0) return set;
    const selections = set.selections.map((node): SelectionNode => {
      if (node.kind === Kind.INLINE_FRAGMENT) {
        const type = node.typeCondition
          ? known.schema.getType(node.typeCondition.name.value)
          : parent;
        return { ...node, selectionSet: follow(node.selectionSet, type, path) };
      }
      if (node.kind !== Kind.FIELD || keyOf(node) !== step || !node.selectionSet) return node;
      const type = typeOfField(parent, node.name.value);
      const { selections: below } = follow(node.selectionSet, type, rest);
      const all = isConnection(node, type, known) ? [...below, askForMore(node)] : below;
      return { ...node, selectionSet: { kind: Kind.SELECTION_SET, selections: all } };
    });
    return { ...set, selections };
  }
  return follow(operation.selectionSet, known.schema.getQueryType(), rows);
}

/** A page that is taken from the end has its rest before it. */
function askForMore({ arguments: given = [] }: FieldNode): FieldNode {
  const isFromEnd = given.some(({ name }) => name.value === 'last');
  const more = field('more', isFromEnd ? 'hasPreviousPage' : 'hasNextPage');
  const selectionSet = { kind: Kind.SELECTION_SET, selections: [more] } as const;
  return { ...field(PAGE_ALIAS, 'pageInfo'), selectionSet };
}

/** Whether an object on the way to the rows is a connection that has more of them. */
export function isCutShort(object: Fields): boolean {
  return readKeys(object, [PAGE_ALIAS, 'more']) === true;
}

function field(alias: string, name: string): FieldNode {
  const nameOf = (value: string): NameNode => ({ kind: Kind.NAME, value });
  return { kind: Kind.FIELD, alias: nameOf(alias), name: nameOf(name) };
}

function isConnection(
  { selectionSet }: FieldNode,
  type: GraphQLNamedType | undefined,
  { isComplete }: KnownSchema,
): boolean {
  if (typeOfField(typeOfField(type, 'pageInfo'), 'hasNextPage')) return true;
  if (isComplete) return false;
  // When in doubt it is asked: a wrong guess fails loudly, and a missed page would not.
  if (type) return type.name.endsWith('Connection');
  return (selectionSet?.selections ?? []).some(
    (node) => node.kind === Kind.FIELD && ['nodes', 'edges'].includes(node.name.value),
  );
}

function typeOfField(
  parent: GraphQLNamedType | null | undefined,
  name: string,
): GraphQLNamedType | undefined {
  const hasFields = isObjectType(parent) || isInterfaceType(parent);
  return hasFields ? getNamedType(parent.getFields()[name]?.type) : undefined;
}
