import { UsherError } from '../errors/usher-error';
import type { VerifiedToken } from '../identity/verified-token';
import type { BaseContext } from '../server/caller';
import type { UpstreamTokens } from './upstream-tokens';

export interface Context extends BaseContext {
  /** Null without a token. A bad one is held as its error, for the first guard to raise. */
  readonly credential: VerifiedToken | UsherError | null;
  readonly upstreamTokens: UpstreamTokens;
}

/** The caller's token, while it counts. One that no guard would accept counts as none. */
export function tokenOf({ credential }: Context): VerifiedToken | undefined {
  if (credential === null || credential instanceof UsherError) return undefined;
  return Date.now() < credential.expiresAt.getTime() ? credential : undefined;
}
