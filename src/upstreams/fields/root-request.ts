import { delegateToSchema } from '@graphql-tools/delegate';
import type { DocumentNode, GraphQLResolveInfo } from 'graphql';
import type { Fields } from '../calls/result';

interface RootRequest {
  readonly document: DocumentNode;
  readonly variables?: Fields;
}

/**
 * The operation that asks for one root field, with the fragments and variables that it uses.
 * graphql-tools writes it, but never sees the answer, whose keys a client chooses: it would take
 * one called `then` for a promise.
 */
export function rootRequest(args: Fields, info: GraphQLResolveInfo): Promise<RootRequest> {
  // Given bare variables, it would take a client's `$coerced` and `$sources` for this wrapper.
  const variableValues = { coerced: info.variableValues, sources: {} };
  return new Promise((resolve) => {
    const executor = (request: RootRequest): { data: null } => {
      resolve(request);
      return { data: null };
    };
    delegateToSchema({
      schema: { schema: info.schema, executor },
      args,
      info: { ...info, variableValues },
    });
  });
}
