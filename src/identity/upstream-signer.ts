import type { JWTPayload } from 'jose';
import { LRUCache } from 'lru-cache';
import { signToken, type SigningKey } from './signing-key';

const TOKEN_SECONDS = 60;
/** So an upstream always gets a token with most of its life left. */
const REUSE_MS = 10_000;
const MAX_TOKENS = 10_000;

interface Signed {
  readonly token: Promise<string>;
  readonly until: number;
}

/** Signs Usher's tokens for upstreams. One is used again only to say the very same, with the same key. */
export class UpstreamSigner {
  private readonly signed = new LRUCache<string, Signed>({ max: MAX_TOKENS });

  sign(key: SigningKey, claims: JWTPayload, audience: string): Promise<string> {
    const statement = JSON.stringify([key.id, audience, claims]);
    const known = this.signed.get(statement);
    if (known && Date.now() < known.until) return known.token;

    const token = signToken(key, claims, audience, TOKEN_SECONDS);
    this.signed.set(statement, { token, until: Date.now() + REUSE_MS });
    return token;
  }
}
