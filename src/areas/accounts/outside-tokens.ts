import { UsherError } from '../../errors/usher-error';
import type { Credential } from '../context';
import type { Services } from './context';
import { verifyAccessToken } from './access-tokens';
import { accountOf } from './actions/identities';

/** Verifies a token with the keys of the outside issuer that it names, or else with Usher's own. */
export async function verifyToken(
  services: Services,
  token: string,
): Promise<Credential | UsherError> {
  const verified = await services.issuers.verify(token);
  if (!verified) return verifyAccessToken(services, token);
  if (verified instanceof UsherError) return verified;
  const { identity, expiresAt, claims } = verified;
  try {
    const userId = await accountOf(services.database.manager, identity, claims);
    return { userId, expiresAt, identity, claims };
  } catch (error) {
    if (error instanceof UsherError) return error;
    throw error;
  }
}
