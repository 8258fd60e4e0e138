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

/** A validation rule. It keeps a client from the names that would mislead a guard. */
export function NoReservedAliasesRule(context: ValidationContext): ASTVisitor {
  return {
    Field(node) {
      const key = (node.alias ?? node.name).value;
      if (!isReserved(key) && !(key.startsWith('__') && key !== node.name.value)) return;
      const message = `The alias "${key}" is reserved. Choose one that starts with neither "${PREFIX}" nor "__".`;
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
    VariableDefinition(node) {
      // graphql-tools loses its value, so the upstream would use a default that no guard has seen.
      if (node.variable.name.value !== '__proto__') return;
      const message = 'The variable name "$__proto__" is reserved. Choose another.';
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
  };
}
