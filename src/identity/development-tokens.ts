import { CompactSign, errors, jwtVerify } from 'jose';
import { SetupError } from '../errors/setup-error';
import { UsherError } from '../errors/usher-error';
import { stringifyJson } from '../json';
import type { Claims } from './claims';
import { DEVELOPMENT_ISSUER, SECRET_ALGORITHM } from './config';
import { readDevelopmentKey } from './development-key';
import { explain } from './token-errors';
import { readVerified, type VerifiedToken } from './verified-token';

const CONFIG = {
  issuer: DEVELOPMENT_ISSUER,
  audience: 'usher',
  algorithms: [SECRET_ALGORITHM],
  roles: 'roles',
};

/** Those that make a development token what it is. */
export const OWN_CLAIMS = ['iss', 'aud', 'sub', 'iat', 'exp', CONFIG.roles];

export interface DevelopmentCaller {
  /** The caller's id, as it is: no prefix is added. */
  readonly sub: string;
  readonly roles: readonly string[];
  readonly claims: Claims;
}

export function signDevelopmentToken(
  keyFile: string,
  { sub, roles, claims }: DevelopmentCaller,
  seconds: number,
): Promise<string> {
  const iat = Math.floor(Date.now() / 1000);
  const own = { iss: CONFIG.issuer, aud: CONFIG.audience, sub, roles, iat, exp: iat + seconds };
  return new CompactSign(Buffer.from(stringifyJson({ ...claims, ...own })))
    .setProtectedHeader({ alg: SECRET_ALGORITHM, typ: 'JWT' })
    .sign(Buffer.from(readDevelopmentKey(keyFile)));
}

/** The file is read for each token, so that a new or deleted key counts at once. */
export async function verifyDevelopmentToken(
  keyFile: string,
  token: string,
): Promise<VerifiedToken | UsherError> {
  try {
    const key = Buffer.from(readDevelopmentKey(keyFile));
    const { payload } = await jwtVerify(token, key, { algorithms: CONFIG.algorithms });
    return readVerified(token, payload, CONFIG);
  } catch (error) {
    const isOtherKey =
      error instanceof SetupError || error instanceof errors.JWSSignatureVerificationFailed;
    if (!isOtherKey) return explain(error);
    const message = 'This token is not from this server\'s key. Get a new one from "usher token".';
    return new UsherError('UNAUTHENTICATED', 'TOKEN_INVALID', message);
  }
}
