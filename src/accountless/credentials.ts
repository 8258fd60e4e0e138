import { UsherError } from '../errors/usher-error';
import { readBearer } from '../identity/bearer';
import { DEVELOPMENT_ISSUER } from '../identity/config';
import { verifyDevelopmentToken } from '../identity/development-tokens';
import { claimedIssuer, type Issuers } from '../identity/issuers';
import { tokenInvalid } from '../identity/token-errors';
import type { Caller } from '../server/caller';
import type { Context } from './context';
import { whyDevelopmentIsOff, whyNotLocal } from './development';
import type { AccountlessSettings } from './settings';

type Credential = Context['credential'];

/** A bad token is no error yet: public fields do not mind it. */
export function readCredential(
  caller: Caller,
  issuers: Issuers,
  settings: AccountlessSettings,
): Credential | Promise<Credential> {
  const token = readBearer(caller.authorization);
  if (typeof token !== 'string') return token;
  const verified = issuers.verify(token);
  if (verified) return verified;
  if (claimedIssuer(token) !== DEVELOPMENT_ISSUER) return tokenInvalid();

  const { developmentKey } = settings.config;
  const cause = whyDevelopmentIsOff(settings) ?? whyNotLocal(caller);
  if (developmentKey && !cause) return verifyDevelopmentToken(developmentKey, token);
  const message = `A token from "usher token" does not count here, because ${cause}.`;
  return new UsherError('UNAUTHENTICATED', 'DEVELOPMENT_ONLY', message);
}
