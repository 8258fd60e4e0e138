import { GraphQLError, type ValidationRule } from 'graphql';

/** Even where a schema declares them: an answer is checked whole, before any of it is sent. */
export const NoIncrementalDeliveryRule: ValidationRule = (context) => ({
  Directive(node) {
    const name = node.name.value;
    if (name !== 'defer' && name !== 'stream') return;
    const message = `This server sends each answer whole, and does not support @${name}. Remove it.`;
    context.reportError(new GraphQLError(message, { nodes: node }));
  },
});
