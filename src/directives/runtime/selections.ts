import { Kind, type FieldNode, type GraphQLResolveInfo, type SelectionSetNode } from 'graphql';

/** The fields directly in some selection sets, through fragments of any type. */
export function fieldsIn(
  selectionSets: readonly (SelectionSetNode | undefined)[],
  fragments: GraphQLResolveInfo['fragments'],
): FieldNode[] {
  const fields: FieldNode[] = [];
  // A Set's iterator also visits what is added meanwhile, and each fragment only once.
  const pending = new Set(selectionSets);
  for (const selectionSet of pending) {
    for (const selection of selectionSet?.selections ?? []) {
      if (selection.kind === Kind.FIELD) fields.push(selection);
      else if (selection.kind === Kind.INLINE_FRAGMENT) pending.add(selection.selectionSet);
      else pending.add(fragments[selection.name.value]?.selectionSet);
    }
  }
  return fields;
}

/**
 * The name of the root field that a resolver runs under. Fragments on other types can give its
 * alias to further fields, so there may be several.
 */
export function rootFieldNames({ path, operation, fragments }: GraphQLResolveInfo): string[] {
  let root = path;
  while (root.prev) root = root.prev;
  return fieldsIn([operation.selectionSet], fragments)
    .filter((field) => (field.alias ?? field.name).value === root.key)
    .map((field) => field.name.value);
}

/** A test that calls a resolver itself may give it only a part of `info`. */
export function isOnlyRootField({ operation, fieldNodes }: Partial<GraphQLResolveInfo>): boolean {
  const selections = operation?.selectionSet.selections;
  return selections?.length === 1 && selections[0] === fieldNodes?.[0];
}
