import type { JWTPayload } from 'jose';
import { parseClaims, readClaim, readRoles, type Claims } from './claims';
import type { IssuerConfig } from './config';
import { tokenExpired, wrongClaim } from './token-errors';

/** The last second that a `Date` holds. */
const MAX_EXPIRY = 8.64e12;
const MAX_SUBJECT_CHARACTERS = 255;

export interface Identity {
  readonly issuer: string;
  readonly subject: string;
}

/** What a token says, once its issuer's key has vouched for it. Its requests all share it. */
export interface VerifiedToken {
  readonly identity: Identity;
  readonly expiresAt: Date;
  readonly claims: Claims;
  /** Where there are no accounts: the caller's id, and their platform roles. */
  readonly userId: string;
  readonly roles: readonly string[];
}

/** @throws UsherError that names the wrong claim, for whoever sets the issuer up. */
export function readVerified(
  token: string,
  { sub, exp }: JWTPayload,
  { issuer, audience, audienceClaim = 'aud', roles, subjectPrefix = '' }: IssuerConfig,
): VerifiedToken {
  const claims = parseClaims(token);
  if (![readClaim(claims, audienceClaim)].flat().includes(audience)) {
    throw wrongClaim(audienceClaim);
  }
  if (!isSubject(sub)) throw wrongClaim('sub');
  if (exp === undefined || exp > MAX_EXPIRY) throw wrongClaim('exp');
  if (exp * 1000 <= Date.now()) throw tokenExpired();
  return {
    identity: { issuer, subject: sub },
    expiresAt: new Date(exp * 1000),
    claims,
    userId: subjectPrefix + sub,
    roles: roles === undefined ? [] : readRoles(claims, roles),
  };
}

/** Text that a database stores unchanged. */
export function isSubject(sub: unknown): sub is string {
  if (typeof sub !== 'string' || sub.trim() === '' || sub.includes('\0')) return false;
  return sub.isWellFormed() && [...sub].length <= MAX_SUBJECT_CHARACTERS;
}
