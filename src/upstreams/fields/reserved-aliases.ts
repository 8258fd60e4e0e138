import { GraphQLError, type ASTVisitor, type ValidationContext } from 'graphql';

const PREFIX = '_usher_';

export const TYPE_ALIAS = `${PREFIX}type`;

/** Each type has its own, since fields of different shapes may not share a key. */
export function idAlias(typeName: string, fieldName: string): string {
  return `${PREFIX}${typeName.length}${typeName}_${fieldName}`;
}

export function isReserved(key: string): boolean {
  return key.startsWith(PREFIX);
}

/** A validation rule. It keeps a client from writing to the keys that guards read. */
export function NoReservedAliasesRule(context: ValidationContext): ASTVisitor {
  return {
    Field(node) {
      const key = (node.alias ?? node.name).value;
      if (!isReserved(key) && !(key.startsWith('__') && key !== node.name.value)) return;
      const message = `The alias "${key}" is reserved. Choose one that starts with neither "${PREFIX}" nor "__".`;
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
  };
}
