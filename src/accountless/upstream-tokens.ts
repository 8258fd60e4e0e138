import { generateKeyPairSync, type KeyObject } from 'node:crypto';
import { calculateJwkThumbprint, exportJWK, type JSONWebKeySet, type JWTPayload } from 'jose';
import { importSigningKey, signToken, type SigningKey } from '../identity/signing-key';
import type { VerifiedToken } from '../identity/verified-token';
import { capabilitiesHeld } from '../policy/decide';
import type { Scope } from '../policy/policy';

const TOKEN_SECONDS = 60;
/** So an upstream always gets a token with most of its life left. */
const REUSE_MS = 10_000;

interface Signed {
  readonly token: Promise<string>;
  readonly until: number;
}

/** Tells upstreams who is calling. All that it says follows from the caller's own token. */
export class UpstreamTokens {
  private readonly signed = new WeakMap<VerifiedToken, Map<string, Signed>>();

  private constructor(
    private readonly key: SigningKey,
    private readonly platform: Scope,
  ) {}

  /** Without a key, it makes one for this process alone. Replicas derive the same id for theirs. */
  static async open(privateKey: KeyObject | undefined, platform: Scope): Promise<UpstreamTokens> {
    const jwk = await exportJWK(
      privateKey ?? generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey,
    );
    const key = await importSigningKey(await calculateJwkThumbprint(jwk), jwk);
    return new UpstreamTokens(key, platform);
  }

  get publicKeys(): JSONWebKeySet {
    return { keys: [this.key.published] };
  }

  sign(caller: VerifiedToken, audience: string): Promise<string> {
    const byAudience = this.signed.get(caller) ?? new Map<string, Signed>();
    const known = byAudience.get(audience);
    if (known && Date.now() < known.until) return known.token;

    const token = signToken(this.key, this.claimsOf(caller), audience, TOKEN_SECONDS);
    this.signed.set(caller, byAudience.set(audience, { token, until: Date.now() + REUSE_MS }));
    return token;
  }

  private claimsOf({ userId: id, roles, identity }: VerifiedToken): JWTPayload {
    return {
      sub: id,
      kind: 'user',
      roles: roles.filter((role) => this.platform.ranks.has(role)),
      capabilities: capabilitiesHeld(this.platform, { actor: { id, role: roles } }),
      identity_issuer: identity.issuer,
      identity_subject: identity.subject,
    };
  }
}
