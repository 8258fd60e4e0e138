import {
  GraphQLError,
  responsePathAsArray,
  type FieldNode,
  type GraphQLResolveInfo,
  type SourceLocation,
} from 'graphql';
import type { Denial } from '../../policy/verdicts';

/**
 * A `GraphQLError` by its prototype alone, because that class's constructor takes a stack trace,
 * which costs many decisions. It has its path, so that graphql-js does not wrap it again.
 */
class DenialError {
  readonly name = 'GraphQLError';
  readonly message: string;
  readonly locations: SourceLocation[] | undefined;
  readonly path: (string | number)[];
  readonly extensions: Record<string, string>;
  // Private, so that the syntax tree stays out of logs.
  #nodes: readonly FieldNode[];

  constructor(denial: Denial, nodes: readonly FieldNode[], path: GraphQLResolveInfo['path']) {
    const { code, reason, message, scope, capability } = denial;
    this.message = message;
    this.locations = locationsOf(nodes);
    this.path = responsePathAsArray(path);
    this.extensions = { code, reason };
    if (scope) this.extensions.scope = scope;
    if (capability) this.extensions.capability = capability;
    this.#nodes = nodes;
  }

  /** Yoga works the locations out again, from these. */
  get nodes(): readonly FieldNode[] {
    return this.#nodes;
  }

  set nodes(nodes) {
    this.#nodes = nodes;
  }
}

Object.setPrototypeOf(DenialError.prototype, GraphQLError.prototype);

function locationsOf(nodes: readonly FieldNode[]): SourceLocation[] | undefined {
  const starts = nodes.map(({ loc }) => loc?.startToken);
  return starts.every((start) => start !== undefined)
    ? starts.map(({ line, column }) => ({ line, column }))
    : undefined;
}

export function denialError(
  denial: Denial,
  { fieldNodes }: GraphQLResolveInfo,
  path: GraphQLResolveInfo['path'],
): GraphQLError {
  // It has that class's prototype.
  return new DenialError(denial, fieldNodes, path) as unknown as GraphQLError;
}
