import { errors } from 'jose';
import { z } from 'zod';
import { isUnavailable } from '../../database/failures';
import type { UsherError } from '../../errors/usher-error';
import { tokenExpired, tokenInvalid } from '../../identity/token-errors';
import { capabilitiesHeld } from '../../policy/decide';
import type { Credential } from '../context';
import type { Services } from './context';
import type { User } from './entities';

const AUDIENCE = 'usher';

export function platformCapabilities({ policy }: Services, user: User): string[] {
  return capabilitiesHeld(policy.platform, { actor: user });
}

/** `role` and `capabilities` are for front ends. The server decides from the stored account. */
export function signAccessToken(services: Services, user: User): Promise<string> {
  const claims = {
    sub: user.id,
    email: user.email,
    username: user.username,
    role: user.role.toLowerCase(),
    capabilities: platformCapabilities(services, user),
    ver: user.tokenVersion,
  };
  return services.signingKeys.sign(claims, AUDIENCE, services.settings.accessTokenSeconds);
}

const Claims = z.object({ sub: z.guid(), ver: z.number(), exp: z.number(), kid: z.string() });

export async function verifyAccessToken(
  { signingKeys }: Services,
  token: string,
): Promise<Credential | UsherError> {
  try {
    const { sub, ver, exp, kid } = Claims.parse(await signingKeys.verify(token, AUDIENCE));
    return { userId: sub, tokenVersion: ver, keyId: kid, expiresAt: new Date(exp * 1000) };
  } catch (error) {
    if (isUnavailable(error)) throw error;
    return error instanceof errors.JWTExpired ? tokenExpired() : tokenInvalid();
  }
}
