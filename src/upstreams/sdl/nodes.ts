import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  visit,
  type ASTNode,
  type DocumentNode,
  type FieldDefinitionNode,
  type NameNode,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
} from 'graphql';
import { placeOf } from '../../directives/check/inspection';
import type { Problem } from '../../errors/problems';

export const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];

export function typesIn({ definitions }: DocumentNode): (TypeDefinitionNode | TypeExtensionNode)[] {
  return definitions.filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node));
}

export function isObjectNode(
  node: ASTNode,
): node is ObjectTypeDefinitionNode | ObjectTypeExtensionNode {
  return node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION;
}

/** The fields of an object type and its extensions. */
export function fieldsOf(document: DocumentNode, typeName: string): FieldDefinitionNode[] {
  return document.definitions
    .filter(isObjectNode)
    .flatMap(({ name, fields = [] }) => (name.value === typeName ? fields : []));
}

/** The names of the types that a node refers to. */
export function referencesIn(node: ASTNode): NameNode[] {
  const names: NameNode[] = [];
  visit(node, { NamedType: ({ name }) => void names.push(name) });
  return names;
}

export function problemAt(name: NameNode, code: string, message: string): Problem {
  return { severity: 'error', code, message, place: placeOf({ name }) };
}
