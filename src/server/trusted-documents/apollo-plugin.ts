import { HeaderMap, type ApolloServerPlugin } from '@apollo/server';
import type { TrustedDocuments } from './trusted-documents';

/**
 * Puts the text in place of a hash before Apollo reads the request. Its own persisted queries
 * would file the document under the client's hash, where another text could have got first.
 */
export function resolveHashes(trusted: TrustedDocuments): ApolloServerPlugin {
  return {
    requestDidStart({ request }) {
      const text = trusted.textOf(request);
      request.extensions = undefined;
      if (typeof text === 'string') {
        request.query = text;
        return Promise.resolve();
      }
      // The first hook that can refuse a request comes after parsing, so Apollo needs some text.
      request.query = '{ __typename }';
      text.extensions.http = {
        // Some clients retry only after a 200, which is also what Apollo Server answers.
        status: text.extensions.code === 'PERSISTED_QUERY_NOT_FOUND' ? 200 : 400,
        headers: new HeaderMap([['cache-control', 'no-store']]),
      };
      return Promise.resolve({ didResolveOperation: () => Promise.reject(text) });
    },
  };
}
