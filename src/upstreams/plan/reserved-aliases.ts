import { GraphQLError, type ASTVisitor, type ValidationContext } from 'graphql';

const PREFIX = '_usher_';
/** Other aliases may start with `__`, as Relay's `__isNode` does. */
const SPECIAL_KEYS = ['__proto__', '__typename'];

export const TYPE_ALIAS = `${PREFIX}type`;

/** Each type has its own, since fields of different shapes may not share a key. */
export function idAlias(typeName: string, fieldName: string): string {
  return `${PREFIX}${typeName.length}${typeName}_${fieldName}`;
}

/** For the node by which `@omitDenied` decides an edge. */
export function nodeAlias(edgeTypeName: string): string {
  return `${PREFIX}node_${edgeTypeName}`;
}

/** A validation rule. It keeps a client from the names that would mislead a guard. */
export function NoReservedAliasesRule(context: ValidationContext): ASTVisitor {
  return {
    Field(node) {
      const key = (node.alias ?? node.name).value;
      const isSpecial = SPECIAL_KEYS.includes(key) && key !== node.name.value;
      if (!isSpecial && !key.startsWith(PREFIX)) return;
      const message = `The alias "${key}" is reserved. Choose another, which does not start with "${PREFIX}".`;
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
    VariableDefinition(node) {
      // Many services lose its value, and would use a default that no guard has seen.
      if (node.variable.name.value !== '__proto__') return;
      const message = 'The variable name "$__proto__" is reserved. Choose another.';
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
  };
}
