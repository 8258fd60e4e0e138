import { UsherError } from '../errors/usher-error';

export function tokenExpired(): UsherError {
  const message = 'Your access token has expired. Refresh it, or sign in again.';
  return new UsherError('UNAUTHENTICATED', 'TOKEN_EXPIRED', message);
}

export function tokenInvalid(): UsherError {
  const message = 'Your access token is not valid on this server. Sign in again.';
  return new UsherError('UNAUTHENTICATED', 'TOKEN_INVALID', message);
}

export function wrongClaim(claim: string): UsherError {
  const message = `Your token's "${claim}" claim is missing, or is not valid on this server.`;
  return new UsherError('UNAUTHENTICATED', 'TOKEN_INVALID', message);
}
