import { decodeJwt, errors } from 'jose';
import { z } from 'zod';
import { UsherError } from '../../errors/usher-error';
import type { Credential, Services } from '../context';
import { text } from '../input';
import { tokenExpired, tokenInvalid, verifyAccessToken } from './access-tokens';
import { accountOf } from './actions/identities';

/** The last second that a `Date` holds. */
const MAX_EXPIRY = 8.64e12;

const Claims = z.looseObject({ iss: z.string(), sub: text(255), exp: z.number().max(MAX_EXPIRY) });

/** Verifies a token with the keys of the outside issuer that it names, or else with Usher's own. */
export async function verifyToken(
  services: Services,
  token: string,
): Promise<Credential | UsherError> {
  const issuer = services.issuers.size > 0 && services.issuers.get(claimedIssuer(token));
  if (!issuer) return verifyAccessToken(services, token);
  try {
    const claims = Claims.parse(await issuer.verify(token));
    const expiresAt = new Date(claims.exp * 1000);
    if (expiresAt <= new Date()) return tokenExpired();
    const identity = { issuer: claims.iss, subject: claims.sub };
    return {
      userId: await accountOf(services.database.manager, identity, claims),
      expiresAt,
      identity,
    };
  } catch (error) {
    return explain(error);
  }
}

function claimedIssuer(token: string): string {
  try {
    return decodeJwt(token).iss ?? '';
  } catch {
    return '';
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

function wrongClaim(claim: string): UsherError {
  const message = `Your token's "${claim}" claim is missing, or is not valid on this server.`;
  return new UsherError('UNAUTHENTICATED', 'TOKEN_INVALID', message);
}
