export interface SignInPayload {
  accessToken: string;
  refreshToken: string;
  expiresIn: number;
  user: { username: string };
}

export interface Tokens {
  accessToken: string;
  refreshToken: string;
  username: string;
  /** By this browser's clock, which may differ from the server's. */
  refreshAt: number;
}

const REFRESH_AFTER_SHARE_OF_LIFETIME = 0.9;

export function readTokens({ accessToken, refreshToken, expiresIn, user }: SignInPayload): Tokens {
  const refreshAt = Date.now() + expiresIn * 1000 * REFRESH_AFTER_SHARE_OF_LIFETIME;
  return { accessToken, refreshToken, username: user.username, refreshAt };
}
