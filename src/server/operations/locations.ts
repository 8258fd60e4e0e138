import type { DocumentNode, GraphQLError } from 'graphql';

const MAX_LOCATIONS = 10;

/**
 * graphql-js finds an error's line by reading the query from its start, once for each node that
 * the error names. Thousands of nodes in a megabyte would take minutes, so it gets no text to read.
 */
export function forgetText({ loc }: DocumentNode): void {
  if (loc) loc.source.body = '';
}

/** Sets an error's locations from its tokens, which know their own. */
export function located(error: GraphQLError, nodes = error.nodes): GraphQLError {
  if (!nodes) return error;
  const locations = nodes
    .slice(0, MAX_LOCATIONS)
    .flatMap(({ loc }) =>
      loc ? [{ line: loc.startToken.line, column: loc.startToken.column }] : [],
    );
  return Object.assign(error, { locations });
}
