import {
  isExecutableDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type DefinitionNode,
  type DocumentNode,
  type TypeDefinitionNode,
} from 'graphql';

const EXTENSION_KINDS = new Map([
  [Kind.OBJECT_TYPE_DEFINITION, Kind.OBJECT_TYPE_EXTENSION],
  [Kind.INTERFACE_TYPE_DEFINITION, Kind.INTERFACE_TYPE_EXTENSION],
  [Kind.UNION_TYPE_DEFINITION, Kind.UNION_TYPE_EXTENSION],
  [Kind.ENUM_TYPE_DEFINITION, Kind.ENUM_TYPE_EXTENSION],
  [Kind.INPUT_OBJECT_TYPE_DEFINITION, Kind.INPUT_OBJECT_TYPE_EXTENSION],
  [Kind.SCALAR_TYPE_DEFINITION, Kind.SCALAR_TYPE_EXTENSION],
]);
const DEFINITION_KINDS = new Map(
  [...EXTENSION_KINDS].map(([kind, extension]) => [extension, kind]),
);

/**
 * The SDL of several files, as graphql-tools reads it: each file may have its own `type Query`,
 * and operations are no part of it.
 */
export function mergeFiles(documents: readonly DocumentNode[]): DefinitionNode[] {
  const earlier = new Set<string>();
  const keyOf = ({ kind, name }: TypeDefinitionNode): string => `${kind} ${name.value}`;
  return documents.flatMap(({ definitions }) => {
    const merged = definitions
      .filter((node) => !isExecutableDefinitionNode(node))
      .map((node) =>
        isTypeDefinitionNode(node) && earlier.has(keyOf(node))
          ? withKind(node, EXTENSION_KINDS)
          : node,
      );
    for (const node of definitions.filter(isTypeDefinitionNode)) earlier.add(keyOf(node));
    return merged;
  });
}

/** A subgraph may extend a type that only another subgraph defines. */
export function defineExtendedTypes(definitions: readonly DefinitionNode[]): DefinitionNode[] {
  const defined = new Set(definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  return definitions.map((node) => {
    if (!isTypeExtensionNode(node) || defined.has(node.name.value)) return node;
    defined.add(node.name.value);
    return withKind(node, DEFINITION_KINDS);
  });
}

function withKind(node: DefinitionNode, kinds: ReadonlyMap<Kind, Kind>): DefinitionNode {
  // A type's definition and its extension differ only in that the first may have a description.
  return { ...node, kind: kinds.get(node.kind) } as DefinitionNode;
}
