import {
  ApolloServer,
  HeaderMap,
  type ApolloServerPlugin,
  type GraphQLRequest,
  type GraphQLRequestListener,
  type GraphQLResponse,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { FastifyReply } from 'fastify';
import {
  GraphQLError,
  type ExecutionResult,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import { stringifyJson } from '../../json';
import type { Caller } from '../caller';
import type { Logger } from '../logger';
import type { Documents } from '../operations/documents';
import { describeFailure } from '../operations/errors';
import type { Operations } from '../operations/operations';
import type { OperationRequest } from '../operations/preparer';
import { readRequest, readSearch } from './requests';
import { acceptsJson, headersFor, statusOf } from './responses';

interface Exchange {
  readonly caller: Caller;
  readonly reply: FastifyReply;
}

const PLACEHOLDER = '{ __typename }';

/** Apollo speaks GraphQL over HTTP. From the text on, HTTP shares its path with the other transports. */
export function createApollo(
  schema: GraphQLSchema,
  operations: Operations,
  logger: Logger,
): ApolloServer<Exchange> {
  return new ApolloServer<Exchange>({
    schema,
    logger,
    // `Operations` validates every document, after the limits that keep validation quick.
    dangerouslyDisableValidation: true,
    // These three must hold on every transport, so they are not left to Apollo.
    documentStore: null,
    persistedQueries: false,
    csrfPrevention: false,
    stringifyResult: (result) => `${stringifyJson(result)}\n`,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: (formatted, error) => formatRequestError(formatted, error, logger),
    plugins: [
      runOperations(operations),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

function runOperations(operations: Operations): ApolloServerPlugin<Exchange> {
  return {
    requestDidStart(context) {
      const { request, response, contextValue } = context;
      const { caller, reply } = contextValue;
      // Such a client can read an answer that has no parts. Apollo would refuse it, after it ran.
      const { accept } = caller.headers;
      if (accept?.includes('multipart/mixed') && !acceptsJson(accept)) {
        response.http.headers.set('content-type', 'application/json; charset=utf-8');
      }

      const sent = read(request, operations.documents);
      // Apollo wants some text, though it parses none once it has a document.
      request.query = PLACEHOLDER;
      request.extensions = undefined;
      if (sent instanceof GraphQLError) return Promise.resolve(refusing(sent));
      Object.assign(context, { document: sent.document });
      return Promise.resolve({
        async responseForOperation() {
          const outcome = await operations.run(sent, caller);
          if (outcome.events) throw new Error('A subscription was started over plain HTTP.');
          return toResponse(outcome.status, outcome.result, reply);
        },
      });
    },
  };
}

function read(request: GraphQLRequest, documents: Documents): OperationRequest | GraphQLError {
  // Apollo has rounded the numbers in a URL.
  const sent = request.http?.method === 'GET' ? readSearch(request.http.search) : request;
  return sent instanceof GraphQLError ? sent : readRequest(sent, documents);
}

/** This is the first hook that can refuse a request. */
function refusing(error: GraphQLError): GraphQLRequestListener<Exchange> {
  const status = statusOf(error);
  error.extensions.http = { status, headers: new HeaderMap(headersFor(status, [])) };
  return { didResolveOperation: () => Promise.reject(error) };
}

function toResponse(status: number, result: ExecutionResult, reply: FastifyReply): GraphQLResponse {
  const headers = new HeaderMap(headersFor(status, [result], reply));
  const singleResult = { ...result, errors: result.errors?.map((error) => error.toJSON()) };
  return { http: { status, headers }, body: { kind: 'single', singleResult } };
}

/** Only a request that was refused before it reached `Operations` comes here. */
function formatRequestError(
  formatted: GraphQLFormattedError,
  error: unknown,
  logger: Logger,
): GraphQLFormattedError {
  if (formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR') {
    return { ...formatted, extensions: { reason: 'MALFORMED_REQUEST', ...formatted.extensions } };
  }
  const { message, extensions } = describeFailure(error, logger);
  return { message, extensions };
}
