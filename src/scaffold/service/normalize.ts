import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  parse,
  specifiedDirectives,
  specifiedScalarTypes,
  visit,
  type DefinitionNode,
  type DocumentNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
} from 'graphql';
import { isPrintableAsBlockString } from 'graphql/language/blockString';
import { isUsherDirective } from '../../upstreams/sdl/directives';
import { CONVENTIONAL_ROOTS, isIntrospected, rootsOf } from '../elements';

const LISTS = ['interfaces', 'directives', 'fields', 'values', 'types'];

/**
 * Reduces a schema to what introspection shows of it: each type in one piece, without GraphQL's
 * own definitions, and with no use of a directive that introspection does not report.
 */
export function normalize(document: DocumentNode, notes: string[]): DocumentNode {
  const clashing = new Set<string>();
  const isOurs = (name: string): boolean => isUsherDirective(name) && !!clashing.add(name);
  const whole = { ...document, definitions: [...schemaOf(document), ...joinTypes(document)] };
  const normalized = visit(whole, {
    DirectiveDefinition: ({ name }) =>
      isOurs(name.value) || isSpecified(name.value) ? null : undefined,
    Directive: (node) => (isOurs(node.name.value) || !isIntrospected(node) ? null : undefined),
    StringValue: {
      leave: (node, key) => ({
        ...node,
        block: key === 'description' && isPrintableAsBlockString(node.value),
      }),
    },
  });
  for (const name of clashing) {
    notes.push(
      `The service's own @${name} is left out, with its uses: Usher would take it for a rule.`,
    );
  }
  return normalized;
}

export function isSpecified(directive: string): boolean {
  return specifiedDirectives.some(({ name }) => name === directive);
}

/** A `schema { … }`, unless the names of the types say it all. */
function schemaOf(document: DocumentNode): readonly DefinitionNode[] {
  const roots = [...rootsOf(document)];
  const { description } = document.definitions.find((n) => n.kind === Kind.SCHEMA_DEFINITION) ?? {};
  const implied = rootsOf({ ...document, definitions: document.definitions.filter(isTypeNode) });
  const isImplied = [...CONVENTIONAL_ROOTS.keys()].every(
    (operation) => implied.get(operation) === new Map(roots).get(operation),
  );
  if (roots.length === 0 || (isImplied && !description)) return [];
  const text = `schema { ${roots.map((root) => root.join(': ')).join(' ')} }`;
  return parse(text, { noLocation: true }).definitions.map((node) => ({ ...node, description }));
}

function joinTypes({ definitions }: DocumentNode): DefinitionNode[] {
  const types = definitions.filter(isTypeNode).filter(({ name }) => !isBuiltIn(name.value));
  const joined = types.filter(isTypeDefinitionNode);
  const strays: DefinitionNode[] = [];
  for (const extension of types.filter(isTypeExtensionNode)) {
    const kind = extension.kind.replace('Extension', 'Definition');
    const at = joined.findIndex(({ name }) => name.value === extension.name.value);
    const base = joined[at];
    // Validation reports an extension of the wrong kind, with its line.
    if (base && String(base.kind) !== kind) strays.push(extension);
    else if (base) joined[at] = { ...base, ...joinLists(base, extension) };
    // An extension has every property of its definition but the description.
    else joined.push({ ...extension, kind } as TypeDefinitionNode);
  }
  const directives = definitions.filter(({ kind }) => kind === Kind.DIRECTIVE_DEFINITION);
  return [...directives, ...joined, ...strays];
}

function joinLists(base: object, extension: object): object {
  const listOf = (node: object, key: string): unknown => Reflect.get(node, key) ?? [];
  return Object.fromEntries(
    LISTS.filter((key) => key in base).map((key) => [
      key,
      [listOf(base, key), listOf(extension, key)].flat(),
    ]),
  );
}

function isTypeNode(node: DefinitionNode): node is TypeDefinitionNode | TypeExtensionNode {
  return isTypeDefinitionNode(node) || isTypeExtensionNode(node);
}

function isBuiltIn(type: string): boolean {
  return type.startsWith('__') || specifiedScalarTypes.some(({ name }) => name === type);
}
