import { UsherError, type ErrorCode } from '../../errors/usher-error';
import { isFields, type Fields, type ReportedError, type Result } from '../calls/result';
import { isReserved } from './reserved-aliases';

/** An error with one of these codes was written for clients. */
const PASSED_CODES: readonly ErrorCode[] = [
  'BAD_USER_INPUT',
  'NOT_FOUND',
  'CONFLICT',
  'FORBIDDEN',
  'UNAUTHENTICATED',
];
const MAX_MESSAGE_LENGTH = 500;

export function unavailable(): UsherError {
  const message = 'The service behind this field did not answer properly. Try again shortly.';
  return new UsherError('SERVICE_UNAVAILABLE', 'UPSTREAM_UNAVAILABLE', message);
}

function failed(): UsherError {
  const message = "The service behind this field failed. The gateway's log has the cause.";
  return new UsherError('SERVICE_UNAVAILABLE', 'UPSTREAM_FAILED', message);
}

function refused(code: ErrorCode, message = 'The service behind this field refused.'): UsherError {
  return new UsherError(code, 'UPSTREAM_REFUSED', message);
}

/** The same error without the upstream's words. */
export function withoutMessage(error: UsherError): UsherError {
  return error.reason === 'UPSTREAM_REFUSED' ? refused(error.code) : error;
}

export function isFault({ extensions }: ReportedError): boolean {
  return !PASSED_CODES.some((code) => code === extensions?.code);
}

/**
 * The value of a root field, with each error in the place that it made null. There it shows only
 * if that field is resolved, which is after its guards have passed.
 */
export function withErrorsInPlace({ data, errors }: Result, key: string): unknown {
  const root: Fields = { [key]: data ? data[key] : null };
  for (const error of errors ?? []) place(error, root, error.path ?? [key]);
  return root[key];
}

function place(error: ReportedError, root: Fields, path: readonly (string | number)[]): void {
  let holder: unknown = root;
  for (const [index, key] of path.entries()) {
    const isContainer = Array.isArray(holder) || (isFields(holder) && !(holder instanceof Error));
    if (!isContainer || isReserved(String(key))) return;
    const container = holder as Fields; // A list is indexed as an object is.
    if (!Object.hasOwn(container, key)) return;
    holder = container[key];
    if (holder === null) {
      container[key] = translate(error, index === path.length - 1);
      return;
    }
  }
}

function translate(
  { message, path, extensions }: ReportedError,
  isItsOwnField: boolean,
): UsherError {
  const code = PASSED_CODES.find((passed) => passed === extensions?.code);
  // One that rose from a non-null field took along the ids that would have decided that field.
  if (!code || !isItsOwnField) return failed();
  // One without a path may be about any field of the request.
  return refused(code, path ? message.split('\n', 1)[0]?.slice(0, MAX_MESSAGE_LENGTH) : undefined);
}
