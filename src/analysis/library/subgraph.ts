import {
  isTypeDefinitionNode,
  Kind,
  OperationTypeNode,
  parse,
  visit,
  type DefinitionNode,
  type DirectiveNode,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
  type SchemaDefinitionNode,
  type SchemaExtensionNode,
} from 'graphql';
import type { Vocabulary } from '../../directives/vocabulary';
import { argumentsOf, FEDERATION_1, invalid, readLink } from './links';
import { defineExtendedTypes } from './merge';

type Definitions = readonly DefinitionNode[];

const ANYWHERE =
  'SCHEMA | SCALAR | OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | INTERFACE | UNION | ENUM | ' +
  'ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION';

/**
 * Adds to a subgraph's SDL what Federation adds before `guard` sees it, and leaves other SDL alone.
 * `_entities` matters most: it is a route to each entity that passes no other root field.
 */
export function completeSubgraph(written: Definitions, vocabulary: Vocabulary): Definitions {
  const declared = new Set(
    written.flatMap((node) => (node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : [])),
  );
  const uses = directivesIn(written);
  const links = schemaNodes(written)
    .flatMap(({ directives = [] }) => directives)
    .filter((node) => node.name.value === 'link' && 'url' in argumentsOf(node))
    .map(readLink);
  const hasBareKey = !declared.has('key') && uses.some(({ name }) => name.value === 'key');
  const federation = links.find((link) => link.isFederation) ?? (hasBareKey && FEDERATION_1);
  if (!federation) return written;

  const isUseOf = (original: string) => (node: DirectiveNode) =>
    federation.originalOf(node.name.value) === original;
  for (const node of [...uses.filter(isUseOf('key')), ...uses.filter(isUseOf('requires'))]) {
    checkFieldSet(node, vocabulary);
  }

  const isLinked = (name: string): boolean =>
    name === 'link' || [federation, ...links].some((link) => link.originalOf(name));
  const undeclared = uses.filter(
    ({ name: { value } }) =>
      isLinked(value) && !declared.has(value) && !vocabulary.meanings.has(value),
  );
  const definitions = defineExtendedTypes(written);
  const entities = objectNodes(definitions)
    .filter(({ directives = [] }) => directives.some(isUseOf('key')))
    .map(({ name }) => name.value);
  const added = [...declareAsUsed(undeclared), ...entryPoints(definitions, new Set(entities))];
  const parsed = added.flatMap((sdl) => parse(sdl, { noLocation: true }).definitions);
  return defineExtendedTypes([...definitions, ...parsed]);
}

function checkFieldSet(node: DirectiveNode, vocabulary: Vocabulary): void {
  const [name, { fields }] = [node.name.value, argumentsOf(node)];
  if (typeof fields !== 'string') return;
  if (vocabulary.meanings.has(name)) {
    const remedy = `Rename Usher's with "directives" in your code, and here with --rename ${name}=needs.`;
    throw invalid(node, `Federation and Usher both have a @${name}. ${remedy}`);
  }
  try {
    parse(`{${fields}\n}`);
  } catch {
    throw invalid(node, `@${name}: ${JSON.stringify(fields)} is no selection of fields.`);
  }
}

/** Composition checks these directives. Taking them as they come suits each version of Federation. */
function declareAsUsed(uses: readonly DirectiveNode[]): string[] {
  return [...new Set(uses.map(({ name }) => name.value))].map((directive) => {
    const names = uses
      .filter(({ name }) => name.value === directive)
      .flatMap((node) => Object.keys(argumentsOf(node)));
    const parameters = [...new Set(names)].map((name) => `${name}: _Any`).join(' ');
    return `directive @${directive}${parameters && `(${parameters})`} repeatable on ${ANYWHERE}`;
  });
}

/** Those of Federation's types and root fields that the SDL lacks. A printed subgraph has them. */
function entryPoints(definitions: Definitions, entities: ReadonlySet<string>): string[] {
  const named = schemaNodes(definitions)
    .flatMap(({ operationTypes = [] }) => operationTypes)
    .find(({ operation }) => operation === OperationTypeNode.QUERY);
  const query = named?.type.name.value ?? 'Query';
  const types = definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value);
  const fields = objectNodes(definitions)
    .filter(({ name }) => name.value === query)
    .flatMap(({ fields = [] }) => fields.map(({ name }) => name.value));
  const hasEntities = entities.size > 0;
  return [
    !named && 'extend schema { query: Query }',
    !types.includes('_Any') && 'scalar _Any',
    !types.includes('_Service') && 'type _Service { sdl: String }',
    !fields.includes('_service') && `extend type ${query} { _service: _Service! }`,
    hasEntities && !types.includes('_Entity') && `union _Entity = ${[...entities].join(' | ')}`,
    hasEntities &&
      !fields.includes('_entities') &&
      `extend type ${query} { _entities(representations: [_Any!]!): [_Entity]! }`,
  ].filter((sdl) => sdl !== false);
}

function directivesIn(definitions: Definitions): DirectiveNode[] {
  const found: DirectiveNode[] = [];
  visit({ kind: Kind.DOCUMENT, definitions }, { Directive: (node) => void found.push(node) });
  return found;
}

function schemaNodes(definitions: Definitions): (SchemaDefinitionNode | SchemaExtensionNode)[] {
  return definitions.filter(
    (node) => node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION,
  );
}

function objectNodes(
  definitions: Definitions,
): (ObjectTypeDefinitionNode | ObjectTypeExtensionNode)[] {
  return definitions.filter(
    (node) => node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION,
  );
}
