import { importJWK, SignJWT, type JWK, type JWTPayload } from 'jose';

/** The `iss` of the tokens that Usher signs. */
export const ISSUER = 'usher';
export const ALGORITHM = 'ES256';

type ImportedKey = Awaited<ReturnType<typeof importJWK>>;

export interface SigningKey {
  readonly id: string;
  /** Its public half, as the JWKS lists it. */
  readonly published: JWK;
  readonly privateKey: ImportedKey;
  readonly publicKey: ImportedKey;
}

export async function importSigningKey(id: string, jwk: JWK): Promise<SigningKey> {
  const { kty, crv, x, y } = jwk;
  const published = { kty, crv, x, y, kid: id, alg: ALGORITHM, use: 'sig' };
  const privateKey = await importJWK(jwk, ALGORITHM);
  return { id, published, privateKey, publicKey: await importJWK(published, ALGORITHM) };
}

export function signToken(
  key: SigningKey,
  claims: JWTPayload,
  audience: string,
  seconds: number,
): Promise<string> {
  const now = Math.floor(Date.now() / 1000);
  return new SignJWT({ ...claims, iss: ISSUER, aud: audience, iat: now, exp: now + seconds })
    .setProtectedHeader({ alg: ALGORITHM, kid: key.id, typ: 'JWT' })
    .sign(key.privateKey);
}
