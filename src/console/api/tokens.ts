import type { TokensFragment } from '../generated';

export interface Tokens {
  accessToken: string;
  refreshToken: string;
  username: string;
  /** By this browser's clock, which may differ from the server's. */
  refreshAt: number;
}

const REFRESH_AFTER_SHARE_OF_LIFETIME = 0.9;

export function readTokens(payload: TokensFragment | null | undefined): Tokens {
  if (!payload) throw new Error('The server sent no tokens.');
  const { accessToken, refreshToken, expiresIn, user } = payload;
  // A token's expiry is a whole second, so it can come up to one second early.
  const refreshAt = Date.now() + (expiresIn - 1) * 1000 * REFRESH_AFTER_SHARE_OF_LIFETIME;
  return { accessToken, refreshToken, username: user.username, refreshAt };
}
