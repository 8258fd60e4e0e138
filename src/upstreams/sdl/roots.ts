import {
  Kind,
  visit,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  type FieldDefinitionNode,
} from 'graphql';
import { isRuleDirective } from './directives';
import { fieldsOf, isObjectNode, ROOT_TYPES, typesIn } from './nodes';

/** A document, and for each of its root types whether that is `Query`, `Mutation` or `Subscription`. */
export interface Sdl {
  readonly document: DocumentNode;
  readonly roots: ReadonlyMap<string, string>;
}

export const CANONICAL_ROOTS: Sdl['roots'] = new Map(ROOT_TYPES.map((root) => [root, root]));

export function rootFieldsOf({ document, roots }: Sdl, root: string): FieldDefinitionNode[] {
  return [...roots].flatMap(([name, kind]) => (kind === root ? fieldsOf(document, name) : []));
}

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
export function extendRoots({ document, roots }: Sdl): DocumentNode {
  const renamed = visit(document, {
    NamedType: (node) => {
      const value = roots.get(node.name.value);
      return value && { ...node, name: { ...node.name, value } };
    },
  });
  const objects = renamed.definitions.filter(isObjectNode);
  const definitions = renamed.definitions.flatMap((node): DefinitionNode[] => {
    if ('operationTypes' in node) return [];
    if (!isObjectNode(node)) return [node];
    const root = roots.get(node.name.value);
    if (root === undefined) return [node];

    const parts = objects.filter(({ name }) => name.value === node.name.value);
    const shared = parts.flatMap(({ directives = [] }) => directives);
    const implemented = parts.flatMap(({ interfaces = [] }) => interfaces);
    const inherited = typesIn(document)
      .filter((type) => implemented.some(({ name }) => name.value === type.name.value))
      .flatMap((type) =>
        'fields' in type ? (type.fields ?? []).map(({ name }) => name.value) : [],
      );
    const fields = (node.fields ?? []).map((field) =>
      toRootField(field, shared, root === 'Query' && !inherited.includes(field.name.value)),
    );
    const name = { ...node.name, value: root };
    const { loc, interfaces } = node;
    return [{ kind: Kind.OBJECT_TYPE_EXTENSION, loc, name, interfaces, fields }];
  });
  return { ...document, definitions };
}

function toRootField(
  field: FieldDefinitionNode,
  shared: readonly ConstDirectiveNode[],
  mayBeNull: boolean,
): FieldDefinitionNode {
  const { directives: own = [], type } = field;
  const hasRule = own.some(({ name }) => isRuleDirective(name.value));
  return {
    ...field,
    directives: [...shared.filter(({ name }) => !hasRule || name.value !== 'public'), ...own],
    // Otherwise one dead service would null the answers of all the others.
    type: mayBeNull && type.kind === Kind.NON_NULL_TYPE ? type.type : type,
  };
}
