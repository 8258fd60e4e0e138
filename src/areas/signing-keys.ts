import {
  calculateJwkThumbprint,
  createLocalJWKSet,
  exportJWK,
  generateKeyPair,
  importJWK,
  jwtVerify,
  SignJWT,
  type JSONWebKeySet,
  type JWK,
  type JWTPayload,
} from 'jose';
import type { EntityManager } from 'typeorm';
import { transaction } from '../database/transaction';

const ALGORITHM = 'ES256';
export const ISSUER = 'usher';

type PrivateKey = Awaited<ReturnType<typeof importJWK>>;

/** The key that signs Usher's tokens. It is generated once, and shared through the database. */
export class SigningKeys {
  private readonly verifier: ReturnType<typeof createLocalJWKSet>;

  private constructor(
    private readonly id: string,
    private readonly privateKey: PrivateKey,
    readonly publicKeys: JSONWebKeySet,
  ) {
    this.verifier = createLocalJWKSet(publicKeys);
  }

  static async load(db: EntityManager): Promise<SigningKeys> {
    const { id, key } = await transaction(db, findOrCreateKey);
    const { kty, crv, x, y } = key;
    const publicKey = { kty, crv, x, y, kid: id, alg: ALGORITHM, use: 'sig' };
    return new SigningKeys(id, await importJWK(key, ALGORITHM), { keys: [publicKey] });
  }

  sign(claims: JWTPayload, audience: string, seconds: number): Promise<string> {
    const now = Math.floor(Date.now() / 1000);
    return new SignJWT({ ...claims, iss: ISSUER, aud: audience, iat: now, exp: now + seconds })
      .setProtectedHeader({ alg: ALGORITHM, kid: this.id, typ: 'JWT' })
      .sign(this.privateKey);
  }

  /** @throws one of jose's errors, unless this key signed the token and it is still in force. */
  async verify(token: string, audience: string): Promise<JWTPayload> {
    const options = { algorithms: [ALGORITHM], issuer: ISSUER, audience };
    return (await jwtVerify(token, this.verifier, options)).payload;
  }
}

interface StoredKey {
  readonly id: string;
  readonly key: JWK;
}

async function findOrCreateKey(db: EntityManager): Promise<StoredKey> {
  await db.query(`SELECT pg_advisory_xact_lock(hashtext('usher signing keys'))`);
  const [stored] = await db.query<StoredKey[]>(
    'SELECT id, private_key AS key FROM signing_keys ORDER BY created_at DESC LIMIT 1',
  );
  if (stored) return stored;

  const key = await exportJWK((await generateKeyPair(ALGORITHM, { extractable: true })).privateKey);
  const id = await calculateJwkThumbprint(key);
  await db.query('INSERT INTO signing_keys (id, private_key) VALUES ($1, $2)', [id, key]);
  return { id, key };
}
