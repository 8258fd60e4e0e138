import type { TokensFragment } from '../generated';

export interface Tokens {
  accessToken: string;
  /** A token that was pasted has none. */
  refreshToken?: string;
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

/** A pasted token, named by what it says of itself. Only the server checks it. */
export function readPastedToken(text: string): Tokens {
  const accessToken = text.replace(/^\s*Bearer\s|\s/gi, '');
  const { sub, roles } = claimsOf(accessToken);
  if (typeof sub !== 'string') throw new Error('This is not a JWT with a "sub" claim.');
  const username = Array.isArray(roles) && roles.length > 0 ? `${sub} (${roles.join(', ')})` : sub;
  return { accessToken, username, refreshAt: Number.MAX_SAFE_INTEGER };
}

function claimsOf(token: string): { sub?: unknown; roles?: unknown } {
  const [, payload = ''] = /^[\w-]+\.([\w-]+)\.[\w-]+$/.exec(token) ?? [];
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const claims: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return claims ?? {};
  } catch {
    return {};
  }
}
