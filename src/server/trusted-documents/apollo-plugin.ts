import {
  HeaderMap,
  type ApolloServerPlugin,
  type BaseContext,
  type GraphQLRequest,
  type GraphQLRequestListener,
} from '@apollo/server';
import type { GraphQLError } from 'graphql';
import { readHash } from './persisted-query';
import type { TrustedDocuments } from './trusted-documents';

/**
 * Puts the text in place of a hash before Apollo reads the request. Its own persisted queries
 * would file the document under the client's hash, where another text could have got first.
 */
export function resolveHashes(trusted: TrustedDocuments): ApolloServerPlugin {
  return {
    requestDidStart({ request }) {
      const text = trusted.textOf(request);
      if (typeof text !== 'string') return refuse(request, text);
      request.extensions = undefined;
      request.query = text;
      return Promise.resolve();
    },
  };
}

/** Without trusted documents, Apollo answers any hash with a 200 that asks for the text. */
export function refuseMalformedHashes(): ApolloServerPlugin {
  return {
    requestDidStart({ request }) {
      const sent: unknown = request.extensions?.persistedQuery;
      if (sent == null) return Promise.resolve();
      const hash = readHash(sent);
      return typeof hash === 'string' ? Promise.resolve() : refuse(request, hash);
    },
  };
}

function refuse(
  request: GraphQLRequest,
  error: GraphQLError,
): Promise<GraphQLRequestListener<BaseContext>> {
  // The first hook that can refuse a request comes after parsing, so Apollo needs some text.
  request.query = '{ __typename }';
  request.extensions = undefined;
  error.extensions.http = {
    // Some clients retry only after a 200, which is also what Apollo Server answers.
    status: error.extensions.code === 'PERSISTED_QUERY_NOT_FOUND' ? 200 : 400,
    headers: new HeaderMap([['cache-control', 'no-store']]),
  };
  return Promise.resolve({ didResolveOperation: () => Promise.reject(error) });
}
