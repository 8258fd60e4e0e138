import {
  Kind,
  print,
  visit,
  type DefinitionNode,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type OperationDefinitionNode,
  type SelectionNode,
} from 'graphql';

const TYPENAME: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } };
/** Apollo Client acts on these itself, and does not send them. */
const CLIENT_DIRECTIVES = ['connection', 'nonreactive', 'unmask'];

export function operationsIn({ definitions }: DocumentNode): OperationDefinitionNode[] {
  return definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
}

export function withoutClientDirectives(document: DocumentNode): DocumentNode {
  return visit(document, {
    Directive: ({ name }) => (CLIENT_DIRECTIVES.includes(name.value) ? null : undefined),
  });
}

/** An operation, and then the fragments that it needs, in the order of their first use. */
export function withFragments(
  operation: OperationDefinitionNode,
  fragments: ReadonlyMap<string, FragmentDefinitionNode>,
): DocumentNode {
  const definitions = new Set<DefinitionNode>([operation]);
  // A Set's iterator also visits what is added meanwhile.
  for (const definition of definitions) {
    visit(definition, {
      FragmentSpread({ name }) {
        const fragment = fragments.get(name.value);
        if (fragment) definitions.add(fragment);
      },
    });
  }
  return { kind: Kind.DOCUMENT, definitions: [...definitions] };
}

/** The texts that clients are likely to hash: the usual orders, with `__typename`s and without. */
export function printedForms(
  { definitions }: DocumentNode,
  written: readonly DefinitionNode[],
): string[] {
  const [operation, fragments] = [definitions.slice(0, 1), definitions.slice(1)];
  const orders = [
    definitions,
    [...operation, ...fragments.toSorted(byName)],
    [...fragments, ...operation],
    written.filter((node) => definitions.includes(node)),
  ];
  return orders
    .map((order): DocumentNode => ({ kind: Kind.DOCUMENT, definitions: order }))
    .flatMap((document) => [print(document), print(withTypenames(document))]);
}

/**
 * The same for documents that differ only in layout, in the order of their definitions and in
 * plain `__typename`s. It avoids `print`, whose time grows with the square of a client's nesting.
 */
export function canonicalForm(document: DocumentNode): string {
  const { definitions } = visit(document, {
    Field: (field) => (isPlainTypename(field) ? null : undefined),
  });
  const withoutLayout = (key: string, value: unknown): unknown =>
    key === 'loc' || key === 'block' ? undefined : value;
  return definitions
    .map((definition) => JSON.stringify(definition, withoutLayout))
    .sort()
    .join('\n');
}

function isPlainTypename({
  name,
  alias,
  arguments: given,
  directives,
  selectionSet,
}: FieldNode): boolean {
  return (
    name.value === '__typename' && !alias && !given?.length && !directives?.length && !selectionSet
  );
}

/** As Apollo Client's cache adds them: last, below the root, where no `__` field stands. */
function withTypenames(document: DocumentNode): DocumentNode {
  const isMeta = (node: SelectionNode): boolean =>
    node.kind === Kind.FIELD && node.name.value.startsWith('__');
  return visit(document, {
    SelectionSet(node, _, parent) {
      const isRoot = parent && 'kind' in parent && parent.kind === Kind.OPERATION_DEFINITION;
      if (isRoot || node.selections.some(isMeta)) return undefined;
      return { ...node, selections: [...node.selections, TYPENAME] };
    },
  });
}

function byName(one: DefinitionNode, other: DefinitionNode): number {
  const nameOf = (node: DefinitionNode): string => ('name' in node && node.name?.value) || '';
  return nameOf(one) < nameOf(other) ? -1 : 1;
}
