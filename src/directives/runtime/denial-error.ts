import { GraphQLError, responsePathAsArray, type GraphQLResolveInfo } from 'graphql';
import type { Denial } from '../../policy/verdicts';

/**
 * A denial as a located `GraphQLError`. It is built without the constructor, whose stack trace
 * costs more than the decision, and has its path, so that graphql-js does not wrap it again.
 */
export function denialError(
  { code, reason, message, scope, capability }: Denial,
  { fieldNodes }: GraphQLResolveInfo,
  path: GraphQLResolveInfo['path'],
): GraphQLError {
  const locations = fieldNodes.flatMap(({ loc }) =>
    loc ? [{ line: loc.startToken.line, column: loc.startToken.column }] : [],
  );
  // Yoga works the locations out again, from the nodes.
  const error = Object.create(GraphQLError.prototype, {
    nodes: { value: fieldNodes, writable: true },
  }) as GraphQLError;
  return Object.assign(error, {
    name: 'GraphQLError',
    message,
    locations: locations.length > 0 ? locations : undefined,
    path: responsePathAsArray(path),
    extensions: { code, reason, ...(scope && { scope }), ...(capability && { capability }) },
  });
}
