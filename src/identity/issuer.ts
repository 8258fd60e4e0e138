import { setTimeout as sleep } from 'node:timers/promises';
import {
  createRemoteJWKSet,
  errors,
  jwtVerify,
  type JWTPayload,
  type JWTVerifyGetKey,
  type JWTVerifyOptions,
} from 'jose';
import { UsherError } from '../errors/usher-error';

/** How long a key can outlive its withdrawal. */
const KEYS_MAX_AGE_MS = 60_000;
const COOLDOWN_MS = 1000;
const TIMEOUT_MS = 3000;
/** A fresh token's `nbf` lies in the future when the issuer's clock is ahead. */
const CLOCK_TOLERANCE_SECONDS = 30;

const UNKNOWN_KEY = [errors.JWKSNoMatchingKey, errors.JWSSignatureVerificationFailed];
const BAD_TOKEN = [
  ...UNKNOWN_KEY,
  errors.JOSEAlgNotAllowed,
  errors.JOSENotSupported,
  errors.JWSInvalid,
  errors.JWTClaimValidationFailed,
  errors.JWTExpired,
  errors.JWTInvalid,
];

function isAnyOf(kinds: typeof BAD_TOKEN, error: unknown): boolean {
  return kinds.some((kind) => error instanceof kind);
}

export interface IssuerConfig {
  readonly issuer: string;
  readonly audience: string;
  readonly jwksUrl: string;
  readonly algorithms: readonly string[];
}

/** An outside identity provider, known by the keys that it publishes. */
export class Issuer {
  private readonly keys: ReturnType<typeof createRemoteJWKSet>;
  private readonly rules: JWTVerifyOptions;
  private nextFetch: Promise<void> | undefined;
  private lastFetchAt = -Infinity;

  constructor(
    { issuer, audience, jwksUrl, algorithms }: IssuerConfig,
    private readonly onError: (error: unknown) => void,
  ) {
    this.keys = createRemoteJWKSet(new URL(jwksUrl), {
      cacheMaxAge: KEYS_MAX_AGE_MS,
      timeoutDuration: TIMEOUT_MS,
      // jose's own cooldown refuses a new key while it lasts, and does not follow a failed fetch.
      cooldownDuration: Infinity,
    });
    const clockTolerance = CLOCK_TOLERANCE_SECONDS;
    this.rules = { issuer, audience, algorithms: [...algorithms], clockTolerance };
  }

  /** @throws one of jose's errors if the token is at fault, and an UsherError if the issuer is. */
  async verify(token: string): Promise<JWTPayload> {
    try {
      return await this.verifyWithKnownKeys(token).catch(async (error: unknown) => {
        const isKeyBroken = this.keys.fresh && !isAnyOf(BAD_TOKEN, error);
        if (!isKeyBroken && !isAnyOf(UNKNOWN_KEY, error)) throw error;
        await this.fetchKeys();
        return this.verifyWithKnownKeys(token);
      });
    } catch (error) {
      if (isAnyOf(BAD_TOKEN, error)) throw error;
      this.onError(error);
      const message = "Your identity provider's keys could not be loaded. Try again shortly.";
      throw new UsherError('SERVICE_UNAVAILABLE', 'ISSUER_UNAVAILABLE', message);
    }
  }

  private async verifyWithKnownKeys(token: string): Promise<JWTPayload> {
    try {
      return (await jwtVerify(token, this.findKey, this.rules)).payload;
    } catch (error) {
      if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
      // A token without a `kid` may be from any of them.
      for await (const key of error) {
        try {
          return (await jwtVerify(token, key, this.rules)).payload;
        } catch (mismatch) {
          if (!(mismatch instanceof errors.JWSSignatureVerificationFailed)) throw mismatch;
        }
      }
      throw new errors.JWKSNoMatchingKey();
    }
  }

  private readonly findKey: JWTVerifyGetKey = async (header, token) => {
    if (!this.keys.fresh && !this.keys.reloading) await this.fetchKeys();
    return this.keys(header, token);
  };

  /** All who ask during a cooldown wait it out, and share the one fetch that follows. */
  private fetchKeys(): Promise<void> {
    const wait = Math.max(0, this.lastFetchAt + COOLDOWN_MS - performance.now());
    return (this.nextFetch ??= sleep(wait).then(() => {
      this.nextFetch = undefined;
      this.lastFetchAt = performance.now();
      return this.keys.reload();
    }));
  }
}
