export const ERROR_CODES = [
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'BAD_USER_INPUT',
  'NOT_FOUND',
  'CONFLICT',
  'RATE_LIMITED',
  'SERVICE_UNAVAILABLE',
  'RBAC_UNDEFINED_ACTION',
  'INTERNAL_SERVER_ERROR',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

export type ErrorDetails = Readonly<Record<string, string | number | undefined>>;

/**
 * An error that a client may see. graphql-js copies `extensions` into the response.
 *
 * @example
 * throw new UsherError('UNAUTHENTICATED', 'TOKEN_EXPIRED', 'Your token has expired.');
 */
export class UsherError extends Error {
  override readonly name: string = 'UsherError';
  readonly extensions: ErrorDetails;

  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
    message: string,
    details: ErrorDetails = {},
  ) {
    super(message);
    this.extensions = { code, reason, ...details };
  }
}
