import {
  QueryFailedError,
  QueryRunnerAlreadyReleasedError,
  QueryRunnerProviderAlreadyReleasedError,
} from 'typeorm';

function driverErrorOf(error: unknown): Partial<Record<'code' | 'constraint', unknown>> {
  const cause: unknown = error instanceof QueryFailedError ? error.driverError : error;
  return typeof cause === 'object' && cause !== null ? cause : {};
}

/** The name of the constraint that a statement broke, if that is why it failed. */
export function brokenConstraint(error: unknown): unknown {
  return driverErrorOf(error).constraint;
}

export function isDeadlock(error: unknown): boolean {
  return driverErrorOf(error).code === '40P01';
}

// PostgreSQL's classes for connections, shutdown and exhaustion, and the socket's own errors.
const UNAVAILABLE_CODE =
  /^(08|57P0|53|E(CONN|NOENT|PIPE|TIMEDOUT|(HOST|NET)UNREACH|NOTFOUND|AI_AGAIN))/;
// pg gives these no code.
const UNAVAILABLE_MESSAGE =
  /^(Connection terminated|timeout exceeded|Client (has encountered|was closed))/;
// TypeORM's, for a transaction that lost its connection between two statements.
const CONNECTION_GONE = [QueryRunnerAlreadyReleasedError, QueryRunnerProviderAlreadyReleasedError];

/** Whether the database could not be reached, as opposed to having refused a statement. */
export function isUnavailable(error: unknown): boolean {
  if (CONNECTION_GONE.some((kind) => error instanceof kind)) return true;
  const { code } = driverErrorOf(error);
  if (typeof code === 'string') return UNAVAILABLE_CODE.test(code);
  return error instanceof Error && UNAVAILABLE_MESSAGE.test(error.message);
}
