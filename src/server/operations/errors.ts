import { randomUUID } from 'node:crypto';
import { GraphQLError } from 'graphql';
import { ERROR_CODES, UsherError } from '../../errors/usher-error';
import { ServiceError } from '../../upstreams/execution/errors';
import type { Logger } from '../logger';
import { located } from './locations';

/** An error from execution as a client may see it. Only one that was written for clients passes. */
export function maskError(
  error: GraphQLError,
  describe: (cause: unknown) => UsherError,
): GraphQLError {
  if (error instanceof ServiceError) return located(error);
  const cause = error.originalError ?? error;
  const isOurs = cause instanceof UsherError || cause instanceof GraphQLError;
  if (isOurs && ERROR_CODES.some((code) => code === error.extensions.code)) return located(error);

  const { message, extensions } = describe(cause);
  return located(new GraphQLError(message, { path: error.path, extensions }), error.nodes);
}

/** What a client is told about something that was thrown. The cause of a fault goes to the log. */
export function describeFailure(
  cause: unknown,
  logger: Logger,
  isUnavailable?: (error: unknown) => boolean,
): UsherError {
  if (cause instanceof UsherError) return cause;
  // graphql-js finds some faults in arguments, such as a null for a default, only as it executes.
  if (cause instanceof GraphQLError && cause.message.startsWith('Argument "')) {
    return new UsherError('BAD_USER_INPUT', 'INVALID_INPUT', cause.message);
  }
  if (isUnavailable?.(cause)) {
    logger.error({ err: cause }, 'The database is unavailable');
    const message = 'The database is unavailable. Try again shortly.';
    return new UsherError('SERVICE_UNAVAILABLE', 'DATABASE_UNAVAILABLE', message);
  }
  const errorId = randomUUID();
  logger.error({ err: cause, errorId }, 'An operation failed');
  const message = "Something went wrong. The server's log has the cause, under this errorId.";
  return new UsherError('INTERNAL_SERVER_ERROR', 'INTERNAL', message, { errorId });
}

export function requestError(code: string, reason: string, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code, reason } });
}

/** Codes an error from parsing. The parser recurses, so a deep enough query overflows its stack. */
export function syntaxError(error: unknown): GraphQLError {
  const code = 'GRAPHQL_PARSE_FAILED';
  if (!(error instanceof GraphQLError) || !error.message.startsWith('Syntax Error')) {
    return requestError(code, 'QUERY_TOO_DEEP', 'The query is nested too deeply.');
  }
  const { message, source, positions } = error;
  const reason = /more tha. \d+ tokens/.test(message) ? 'TOO_MANY_TOKENS' : 'INVALID_SYNTAX';
  return new GraphQLError(message, { source, positions, extensions: { code, reason } });
}
