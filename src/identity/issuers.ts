import { decodeJwt } from 'jose';
import { LRUCache } from 'lru-cache';
import type { UsherError } from '../errors/usher-error';
import type { IssuerConfig } from './config';
import { Issuer } from './issuer';
import { sharedSecret, type Keys, type KeySet } from './keys';
import { PublishedKeys } from './published-keys';
import { explain, wrongClaim } from './token-errors';
import { readVerified, type VerifiedToken } from './verified-token';

const MAX_REMEMBERED_TOKENS = 10_000;
const MAX_REMEMBERED_CHARACTERS = 10_000_000;

interface Options {
  readonly issuers: readonly IssuerConfig[];
  /** Whether a subject is the same person at every issuer. */
  readonly sharedSubjects: boolean;
}

interface Remembered {
  readonly verified: VerifiedToken;
  readonly keys: Keys;
  readonly keySet: KeySet;
}

/** The issuers that usher.yml lists, and the tokens that they have vouched for. */
export class Issuers {
  private readonly byName = new Map<string, Issuer>();
  private readonly prefixes: readonly string[];
  private readonly remembered = new LRUCache<string, Remembered>({
    max: MAX_REMEMBERED_TOKENS,
    maxSize: MAX_REMEMBERED_CHARACTERS,
    sizeCalculation: (_, token) => token.length,
  });

  constructor(
    { issuers, sharedSubjects }: Options,
    onError: (error: unknown, issuer: string) => void,
  ) {
    for (const config of issuers) {
      const { issuer, secret } = config;
      const keys = secret === undefined ? new PublishedKeys(config) : sharedSecret(secret);
      this.byName.set(issuer, new Issuer(config, keys, (error) => onError(error, issuer)));
    }
    this.prefixes = sharedSubjects ? [] : issuers.flatMap((entry) => entry.subjectPrefix || []);
  }

  /**
   * What a token says, or why it is refused; undefined if it names none of these issuers. A token
   * that has passed is answered at once, until it expires or its issuer's keys change or grow old.
   */
  verify(token: string): VerifiedToken | Promise<VerifiedToken | UsherError> | undefined {
    if (this.byName.size === 0) return undefined;
    const known = this.remembered.get(token);
    if (known) {
      const { verified, keys, keySet } = known;
      if (keys.inForce === keySet && Date.now() < verified.expiresAt.getTime()) return verified;
      this.remembered.delete(token);
    }
    const issuer = this.byName.get(claimedIssuer(token));
    return issuer && this.verifyAnew(issuer, token).catch(explain);
  }

  private async verifyAnew(issuer: Issuer, token: string): Promise<VerifiedToken> {
    const { config, keys } = issuer;
    const { payload, keySet } = await issuer.verify(token);
    const verified = readVerified(token, payload, config);
    // The issuer without a prefix must not speak for the subjects of the others.
    const isOthers = (prefix: string): boolean =>
      prefix !== config.subjectPrefix && verified.userId.startsWith(prefix);
    if (this.prefixes.some(isOthers)) throw wrongClaim('sub');

    if (keySet) this.remembered.set(token, { verified, keys, keySet });
    return verified;
  }
}

/** The `iss` that a token names. It proves nothing. */
export function claimedIssuer(token: string): string {
  try {
    return decodeJwt(token).iss ?? '';
  } catch {
    return '';
  }
}
