import { UsherError } from '../../errors/usher-error';
import { claimedIssuer, verifyOutsideToken } from '../../identity/outside-tokens';
import type { Credential, Services } from '../context';
import { verifyAccessToken } from './access-tokens';
import { accountOf } from './actions/identities';

/** Verifies a token with the keys of the outside issuer that it names, or else with Usher's own. */
export async function verifyToken(
  services: Services,
  token: string,
): Promise<Credential | UsherError> {
  const issuer = services.issuers.size > 0 && services.issuers.get(claimedIssuer(token));
  if (!issuer) return verifyAccessToken(services, token);
  const verified = await verifyOutsideToken(issuer, token);
  if (verified instanceof UsherError) return verified;
  const { identity, expiresAt, claims } = verified;
  try {
    const userId = await accountOf(services.database.manager, identity, claims);
    return { userId, expiresAt, identity };
  } catch (error) {
    if (error instanceof UsherError) return error;
    throw error;
  }
}
