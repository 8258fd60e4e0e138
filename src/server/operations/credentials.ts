import { verifyToken } from '../../areas/accounts';
import type { Context, Services } from '../../areas/context';
import { UsherError } from '../../errors/usher-error';

/** Reads an `Authorization` value. A bad one is no error yet: public fields do not mind it. */
export async function readCredential(
  services: Services,
  authorization: unknown,
): Promise<Context['credential']> {
  if (authorization == null || authorization === '') return null;
  const token =
    typeof authorization === 'string' && /^\s*Bearer +(\S+)\s*$/i.exec(authorization)?.[1];
  if (token) return verifyToken(services, token);
  const message = 'The authorization must be "Bearer", a space and a token.';
  return new UsherError('UNAUTHENTICATED', 'TOKEN_INVALID', message);
}
