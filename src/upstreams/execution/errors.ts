import { GraphQLError, type ASTNode, type GraphQLFormattedError } from 'graphql';
import { UsherError, type ErrorCode } from '../../errors/usher-error';
import type { ReportedError } from '../calls/result';

/** With `errors: mask`, only an error with one of these codes counts as written for clients. */
const CLIENT_CODES: readonly ErrorCode[] = [
  'BAD_USER_INPUT',
  'NOT_FOUND',
  'CONFLICT',
  'FORBIDDEN',
  'UNAUTHENTICATED',
];
const MAX_MESSAGE_LENGTH = 500;
const REFUSED = { message: 'The service behind this field refused.', reason: 'UPSTREAM_REFUSED' };

/** An upstream's error that goes to the client as it is. Its code says nothing about Usher. */
export class ServiceError extends GraphQLError {
  constructor(
    readonly reported: ReportedError,
    nodes?: readonly ASTNode[],
    /** Set if the service refused the whole request: the status with which it did. */
    readonly status?: number,
    path = reported.path,
  ) {
    super(reported.message, { nodes, path, extensions: reported.extensions });
  }

  /** The same error in an item that has moved up its list. `depth` is that step of its path. */
  renumbered(depth: number, index: number): ServiceError {
    const path = this.path?.map((step, position) => (position === depth ? index : step));
    return new ServiceError(this.reported, this.nodes, this.status, path);
  }

  /** With the keys that some services put beside `message`, such as GitHub's `type`. */
  override toJSON(): GraphQLFormattedError {
    const others = Object.entries(this.reported).filter(([key]) => !STANDARD_KEYS.includes(key));
    return { ...super.toJSON(), ...Object.fromEntries(others) };
  }
}

const STANDARD_KEYS = ['message', 'locations', 'path', 'extensions'];

export function unavailable(): UsherError {
  const message = 'The service behind this field did not answer properly. Try again shortly.';
  return new UsherError('SERVICE_UNAVAILABLE', 'UPSTREAM_UNAVAILABLE', message);
}

export function failed(): UsherError {
  const message = "The service behind this field failed. The gateway's log has the cause.";
  return new UsherError('SERVICE_UNAVAILABLE', 'UPSTREAM_FAILED', message);
}

export function isFault({ extensions }: ReportedError): boolean {
  return !CLIENT_CODES.some((code) => code === extensions?.code);
}

/** What `errors: mask` leaves of an error: a client's code, and perhaps the message's first line. */
export function masked({ message, extensions }: ReportedError, keepsMessage: boolean): UsherError {
  const code = CLIENT_CODES.find((known) => known === extensions?.code);
  if (!code) return failed();
  const [line = ''] = message.split('\n', 1);
  const shown = keepsMessage ? line.slice(0, MAX_MESSAGE_LENGTH) : REFUSED.message;
  return new UsherError(code, REFUSED.reason, shown);
}

/** What `errors: pass` leaves of an error that may be about something the caller is denied. */
export function codeAlone({
  extensions,
}: ReportedError): Pick<ReportedError, 'message' | 'extensions'> {
  const code = extensions?.code;
  if (typeof code === 'string') {
    return { message: REFUSED.message, extensions: { code, reason: REFUSED.reason } };
  }
  const { message, extensions: own } = failed();
  return { message, extensions: own };
}
