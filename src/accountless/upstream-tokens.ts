import { generateKeyPairSync, type KeyObject } from 'node:crypto';
import { calculateJwkThumbprint, exportJWK, type JSONWebKeySet, type JWTPayload } from 'jose';
import { importSigningKey, type SigningKey } from '../identity/signing-key';
import { UpstreamSigner } from '../identity/upstream-signer';
import type { VerifiedToken } from '../identity/verified-token';
import { capabilitiesHeld } from '../policy/decide';
import type { Scope } from '../policy/policy';

/** Tells upstreams who is calling. All that it says follows from the caller's own token. */
export class UpstreamTokens {
  private readonly signer = new UpstreamSigner();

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
    return this.signer.sign(this.key, this.claimsOf(caller), audience);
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
