import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type ConstDirectiveNode,
  type DirectiveDefinitionNode,
  type DocumentNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  type NamedTypeNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
  type TypeNode,
} from 'graphql';
import { isUsherDirective } from '../upstreams/sdl/directives';

export type ElementNode =
  | TypeDefinitionNode
  | TypeExtensionNode
  | DirectiveDefinitionNode
  | FieldDefinitionNode
  | InputValueDefinitionNode
  | EnumValueDefinitionNode
  | NamedTypeNode;

/** One part of a schema that can come and go by itself. */
export interface Element {
  /** `Note`, `Note.title`, `Query.note(id:)`, `@cached`, `Note implements Node` or `Hit = Note`. */
  readonly coordinate: string;
  readonly parent?: Element;
  /** Its definition, or failing that its first extension. */
  readonly node: ElementNode;
  /** With each extension. */
  readonly nodes: readonly ElementNode[];
  readonly children: readonly Element[];
}

/** By coordinate, each element after its parent. */
export type Elements = ReadonlyMap<string, Element>;

export const CONVENTIONAL_ROOTS = new Map([
  ['query', 'Query'],
  ['mutation', 'Mutation'],
  ['subscription', 'Subscription'],
]);

export function elementsOf({ definitions }: DocumentNode): Elements {
  const elements = new Map<string, Element & { nodes: ElementNode[]; children: Element[] }>();
  function add(node: ElementNode, coordinate: string, holder = ''): void {
    const parent = elements.get(holder);
    const known = elements.get(coordinate);
    const element = known ?? { coordinate, parent, node, nodes: [], children: [] };
    if (!known) parent?.children.push(element);
    elements.set(coordinate, element);
    element.nodes.push(node);
    for (const child of childrenOf(node))
      add(child, coordinateOf(child, node, coordinate), coordinate);
  }
  for (const node of definitions) {
    if (node.kind === Kind.DIRECTIVE_DEFINITION) add(node, `@${node.name.value}`);
    if (isTypeDefinitionNode(node)) add(node, node.name.value);
  }
  for (const node of definitions.filter(isTypeExtensionNode)) add(node, node.name.value);
  return elements;
}

function coordinateOf({ kind, name }: ElementNode, parent: ElementNode, holder: string): string {
  if (kind === Kind.NAMED_TYPE) {
    return `${holder} ${'types' in parent ? '=' : 'implements'} ${name.value}`;
  }
  return 'arguments' in parent ? `${holder}(${name.value}:)` : `${holder}.${name.value}`;
}

function childrenOf(node: ElementNode): ElementNode[] {
  return [...namesIn(node), ...membersIn(node)];
}

/** The interfaces of a type, or the members of a union. */
export function namesIn(node: ElementNode): readonly NamedTypeNode[] {
  if ('types' in node) return node.types ?? [];
  return ('interfaces' in node && node.interfaces) || [];
}

/** What stands between its braces or parentheses. */
export function membersIn(node: ElementNode): readonly ElementNode[] {
  if ('fields' in node) return node.fields ?? [];
  if ('values' in node) return node.values ?? [];
  return ('arguments' in node && node.arguments) || [];
}

export function directivesOn(node: ElementNode): readonly ConstDirectiveNode[] {
  return ('directives' in node && node.directives) || [];
}

/** The uses of Usher's directives on it. */
export function rulesOn(element: Element | undefined): ConstDirectiveNode[] {
  return (element?.nodes ?? [])
    .flatMap(directivesOn)
    .filter(({ name }) => isUsherDirective(name.value));
}

/** Whether introspection reports this use of a directive. */
export function isIntrospected({ name }: { name: { value: string } }): boolean {
  return ['deprecated', 'specifiedBy', 'oneOf'].includes(name.value);
}

/** The name of the type that it has, or that it stands for. */
export function typeNameOf(node: ElementNode | TypeNode): string | undefined {
  if (node.kind === Kind.NAMED_TYPE) return node.name.value;
  return 'type' in node ? typeNameOf(node.type) : undefined;
}

/** Alike for a definition and its extensions. */
export function kindOf({ node }: Element): string {
  return node.kind.replace(/Definition|Extension/, '');
}

/** By operation, the name of its root type. */
export function rootsOf({ definitions }: DocumentNode): Map<string, string> {
  const isDefined = (type: string): boolean =>
    definitions.some((node) => 'fields' in node && node.name.value === type);
  const isComplete = definitions.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  return new Map([
    ...[...CONVENTIONAL_ROOTS].filter(([, type]) => !isComplete && isDefined(type)),
    ...definitions
      .flatMap((node) => ('operationTypes' in node ? (node.operationTypes ?? []) : []))
      .map(({ operation, type }): [string, string] => [operation, type.name.value]),
  ]);
}
