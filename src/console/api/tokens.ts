import { decodeJwt } from 'jose/jwt/decode';

export interface TokenPair {
  accessToken: string;
  refreshToken: string;
}

export interface Tokens extends TokenPair {
  username: string;
  /** By this browser's clock, which may differ from the server's. */
  refreshAt: number;
}

const REFRESH_AFTER_SHARE_OF_LIFETIME = 0.9;

export function readTokens(pair: TokenPair): Tokens {
  const { username, iat = 0, exp = 0 } = decodeJwt<{ username: string }>(pair.accessToken);
  const refreshAt = Date.now() + (exp - iat) * 1000 * REFRESH_AFTER_SHARE_OF_LIFETIME;
  return { ...pair, username, refreshAt };
}
