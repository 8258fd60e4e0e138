import type { JWTVerifyGetKey } from 'jose';

/** An issuer's keys at one time. It stays the same object for as long as they do not change. */
export type KeySet = JWTVerifyGetKey;

/** Where an issuer's keys come from. */
export interface Keys {
  /** Undefined once they are too old to trust. */
  readonly inForce: KeySet | undefined;
  /** For when none are in force. */
  load(): Promise<KeySet>;
  /** For a token that those in force do not know: the keys as they are after this call. */
  reload(): Promise<KeySet>;
}

export function sharedSecret(secret: string): Keys {
  const key = new TextEncoder().encode(secret);
  const inForce: KeySet = () => key;
  const load = (): Promise<KeySet> => Promise.resolve(inForce);
  return { inForce, load, reload: load };
}
