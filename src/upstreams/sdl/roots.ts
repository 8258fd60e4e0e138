import {
  Kind,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  type FieldDefinitionNode,
} from 'graphql';
import { isUsherDirective } from './directives';
import { isObjectNode, ROOT_TYPES } from './nodes';

/** For each root type of a service, the gateway's root type that takes its fields. */
export function rootTypesOf({ definitions }: DocumentNode): Map<string, string> {
  const declared = definitions
    .flatMap((node) => ('operationTypes' in node ? (node.operationTypes ?? []) : []))
    .flatMap(({ operation, type }) =>
      ROOT_TYPES.filter((root) => root.toLowerCase() === String(operation)).map(
        (root) => [type.name.value, root] as const,
      ),
    );
  const isComplete = definitions.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  const implied = isComplete ? [] : ROOT_TYPES.map((root) => [root, root] as const);
  return new Map([...implied, ...declared]);
}

/**
 * Turns a service's root types into extensions of the gateway's. Those are shared, so the
 * directives of a root type move to each of its own fields.
 */
export function extendRoots(
  document: DocumentNode,
  roots: ReadonlyMap<string, string>,
): DocumentNode {
  const objects = document.definitions.filter(isObjectNode);
  const definitions = document.definitions.flatMap((node): DefinitionNode[] => {
    if ('operationTypes' in node) return [];
    if (!isObjectNode(node)) return [node];
    const root = roots.get(node.name.value);
    if (root === undefined) return [node];

    const shared = objects
      .filter(({ name }) => name.value === node.name.value)
      .flatMap(({ directives = [] }) => directives);
    const fields = (node.fields ?? []).map((field) => toRootField(field, root, shared));
    const name = { ...node.name, value: root };
    return [{ kind: Kind.OBJECT_TYPE_EXTENSION, loc: node.loc, name, fields }];
  });
  return { ...document, definitions };
}

function toRootField(
  field: FieldDefinitionNode,
  root: string,
  shared: readonly ConstDirectiveNode[],
): FieldDefinitionNode {
  const { directives: own = [], type } = field;
  const hasRule = own.some(({ name }) => isUsherDirective(name.value) && name.value !== 'admits');
  return {
    ...field,
    directives: [...shared.filter(({ name }) => !hasRule || name.value !== 'public'), ...own],
    // Otherwise one dead service would null the answers of all the others.
    type: root === 'Query' && type.kind === Kind.NON_NULL_TYPE ? type.type : type,
  };
}
