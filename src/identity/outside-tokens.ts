import { decodeJwt, errors } from 'jose';
import { z } from 'zod';
import { UsherError } from '../errors/usher-error';
import type { Issuer } from './issuer';
import { tokenExpired, tokenInvalid, wrongClaim } from './token-errors';

/** The last second that a `Date` holds. */
const MAX_EXPIRY = 8.64e12;
const MAX_SUBJECT_CHARACTERS = 255;

/** Text that a database stores unchanged. */
const Subject = z
  .string()
  .refine((sub) => sub.trim() !== '' && !sub.includes('\0') && sub.isWellFormed())
  .refine((sub) => [...sub].length <= MAX_SUBJECT_CHARACTERS);

const Claims = z.looseObject({ iss: z.string(), sub: Subject, exp: z.number().max(MAX_EXPIRY) });

export interface Identity {
  readonly issuer: string;
  readonly subject: string;
}

/** What a token says, once its issuer's key has vouched for it. */
export interface VerifiedToken {
  readonly identity: Identity;
  readonly expiresAt: Date;
  readonly claims: Readonly<Record<string, unknown>>;
}

/** The `iss` that a token names. It proves nothing. */
export function claimedIssuer(token: string): string {
  try {
    return decodeJwt(token).iss ?? '';
  } catch {
    return '';
  }
}

export async function verifyOutsideToken(
  issuer: Issuer,
  token: string,
): Promise<VerifiedToken | UsherError> {
  try {
    const claims = Claims.parse(await issuer.verify(token));
    const expiresAt = new Date(claims.exp * 1000);
    if (expiresAt <= new Date()) return tokenExpired();
    return { identity: { issuer: claims.iss, subject: claims.sub }, expiresAt, claims };
  } catch (error) {
    return explain(error);
  }
}

/** Whoever sets an issuer up needs to know which claim is wrong. Its signature has held by then. */
function explain(error: unknown): UsherError {
  if (error instanceof UsherError) return error;
  if (error instanceof errors.JWTExpired) return tokenExpired();
  if (error instanceof errors.JWTClaimValidationFailed) return wrongClaim(error.claim);
  if (error instanceof z.ZodError) return wrongClaim(String(error.issues[0]?.path[0]));
  if (error instanceof errors.JOSEError) return tokenInvalid();
  throw error;
}
