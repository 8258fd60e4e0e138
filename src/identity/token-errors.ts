import { errors } from 'jose';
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

/** Whoever sets an issuer up needs to know which claim is wrong. Its signature has held by then. */
export function explain(error: unknown): UsherError {
  if (error instanceof UsherError) return error;
  if (error instanceof errors.JWTExpired) return tokenExpired();
  if (error instanceof errors.JWTClaimValidationFailed) return wrongClaim(error.claim);
  if (error instanceof errors.JOSEError) return tokenInvalid();
  throw error;
}
