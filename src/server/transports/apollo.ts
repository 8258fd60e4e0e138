import {
  ApolloServer,
  HeaderMap,
  type ApolloServerPlugin,
  type GraphQLResponse,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import type { DocumentNode, ExecutionResult, GraphQLFormattedError, GraphQLSchema } from 'graphql';
import type { Caller } from '../caller';
import type { Logger } from '../logger';
import { describeFailure, syntaxError } from '../operations/errors';
import type { Operations } from '../operations/operations';
import type { Settings } from '../settings';
import { refuseMalformedHashes, resolveHashes } from '../trusted-documents/apollo-plugin';

/** Apollo speaks GraphQL over HTTP and parses. From there on, HTTP shares its path with sockets. */
export function createApollo(
  schema: GraphQLSchema,
  operations: Operations,
  settings: Settings,
  logger: Logger,
): ApolloServer<Caller> {
  return new ApolloServer<Caller>({
    schema,
    logger,
    // `Operations` validates every document, after the limits that keep validation quick.
    dangerouslyDisableValidation: true,
    parseOptions: { maxTokens: settings.maxTokens },
    documentStore: new InMemoryLRUCache<DocumentNode>({
      max: 1000,
      // In characters of query text. Its parsed form takes about a hundred times as many bytes.
      maxSize: 500_000,
      sizeCalculation: (document) => document.loc?.end || 1,
    }),
    persistedQueries: false,
    // Only a header authenticates, and no browser adds that to another site's request.
    csrfPrevention: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: (formatted, error) => formatRequestError(formatted, error, logger),
    plugins: [
      operations.trusted ? resolveHashes(operations.trusted) : refuseMalformedHashes(),
      runOperations(operations),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

function runOperations(operations: Operations): ApolloServerPlugin<Caller> {
  return {
    requestDidStart: () =>
      Promise.resolve({
        async responseForOperation({ document, request, contextValue }) {
          const { operationName, variables } = request;
          const outcome = await operations.run(
            { document, operationName, variables },
            contextValue,
          );
          if (outcome.events) throw new Error('A subscription was started over HTTP.');
          return toResponse(outcome.status, outcome.result);
        },
      }),
  };
}

function toResponse(status: number, { errors, ...rest }: ExecutionResult): GraphQLResponse {
  const headers = new HeaderMap([['cache-control', 'no-store']]);
  if (status === 401) headers.set('www-authenticate', 'Bearer');
  if (status === 429) {
    const waits = (errors ?? []).map(({ extensions }) => Number(extensions.retryAfter ?? 0));
    headers.set('retry-after', String(Math.max(...waits)));
  }
  const singleResult = { ...rest, errors: errors?.map((error) => error.toJSON()) };
  return { http: { status, headers }, body: { kind: 'single', singleResult } };
}

/** Only what Apollo itself refuses comes here: a malformed request, or a syntax error. */
function formatRequestError(
  formatted: GraphQLFormattedError,
  error: unknown,
  logger: Logger,
): GraphQLFormattedError {
  switch (formatted.extensions?.code) {
    case 'GRAPHQL_PARSE_FAILED':
      return syntaxError(error).toJSON();
    case 'INTERNAL_SERVER_ERROR': {
      const { message, extensions } = describeFailure(error, logger);
      return { message, extensions };
    }
    default:
      return { ...formatted, extensions: { reason: 'MALFORMED_REQUEST', ...formatted.extensions } };
  }
}
