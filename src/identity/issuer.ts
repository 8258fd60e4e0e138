import { errors, jwtVerify, type JWTPayload, type JWTVerifyOptions } from 'jose';
import { UsherError } from '../errors/usher-error';
import type { IssuerConfig } from './config';
import type { Keys, KeySet } from './keys';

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

export interface Signed {
  readonly payload: JWTPayload;
  /** The keys among which one vouched for it. */
  readonly keySet: KeySet | undefined;
}

/** An identity provider, known by its keys. */
export class Issuer {
  private readonly rules: JWTVerifyOptions;

  constructor(
    readonly config: IssuerConfig,
    readonly keys: Keys,
    private readonly onError: (error: unknown) => void,
  ) {
    this.rules = {
      issuer: config.issuer,
      algorithms: [...config.algorithms],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    };
  }

  /** @throws one of jose's errors if the token is at fault, and an UsherError if the issuer is. */
  async verify(token: string): Promise<Signed> {
    try {
      return await this.verifyWithKnownKeys(token).catch(async (error: unknown) => {
        const isKeyBroken = this.keys.inForce && !isAnyOf(BAD_TOKEN, error);
        if (!isKeyBroken && !isAnyOf(UNKNOWN_KEY, error)) throw error;
        await this.keys.reload();
        return this.verifyWithKnownKeys(token);
      });
    } catch (error) {
      if (isAnyOf(BAD_TOKEN, error)) throw error;
      this.onError(error);
      const message = "Your identity provider's keys could not be loaded. Try again shortly.";
      throw new UsherError('SERVICE_UNAVAILABLE', 'ISSUER_UNAVAILABLE', message);
    }
  }

  private async verifyWithKnownKeys(token: string): Promise<Signed> {
    let keySet: KeySet | undefined;
    // Only a well-formed token of an allowed algorithm gets this far, and so causes a fetch.
    const findKey: KeySet = async (header, jws) => {
      keySet = this.keys.inForce ?? (await this.keys.load());
      return keySet(header, jws);
    };
    try {
      const { payload } = await jwtVerify(token, findKey, this.rules);
      return { payload, keySet };
    } catch (error) {
      if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
      // A token without a `kid` may be from any of them.
      for await (const key of error) {
        try {
          return { payload: (await jwtVerify(token, key, this.rules)).payload, keySet };
        } catch (mismatch) {
          if (!(mismatch instanceof errors.JWSSignatureVerificationFailed)) throw mismatch;
        }
      }
      throw new errors.JWKSNoMatchingKey();
    }
  }
}
