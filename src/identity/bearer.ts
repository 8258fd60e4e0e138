import { UsherError } from '../errors/usher-error';

/** The token in an `Authorization` value; null if there is no value. */
export function readBearer(authorization: unknown): string | UsherError | null {
  if (authorization == null || authorization === '') return null;
  const token =
    typeof authorization === 'string' && /^\s*Bearer +(\S+)\s*$/i.exec(authorization)?.[1];
  if (token) return token;
  const message = 'The authorization must be "Bearer", a space and a token.';
  return new UsherError('UNAUTHENTICATED', 'TOKEN_INVALID', message);
}
