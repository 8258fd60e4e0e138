import { randomUUID } from 'node:crypto';
import { exportJWK, generateKeyPair, type JWK } from 'jose';
import type { EntityManager } from 'typeorm';
import { announce } from '../../database/notifications';
import { transaction } from '../../database/transaction';
import { SetupError } from '../../errors/setup-error';
import { ALGORITHM } from '../../identity/signing-key';

export const KEYS_TOPIC = 'signing-keys';

/** Covers an upstream's token, which lasts a minute, and clocks that differ. */
const GRACE_SECONDS = 120;

export interface StoredKey {
  readonly id: string;
  readonly jwk: JWK;
  readonly createdAt: Date;
  /** Null for the newest key. A key signs once those before it have stopped. */
  readonly signsUntil: Date | null;
}

/** In the order in which they sign. */
export function readKeys(db: EntityManager): Promise<StoredKey[]> {
  return db.query(
    `SELECT id, private_key AS jwk, created_at AS "createdAt", signs_until AS "signsUntil"
     FROM signing_keys ORDER BY signs_until NULLS LAST, created_at`,
  );
}

export function signerAmong<Key extends StoredKey>(keys: readonly Key[]): Key | undefined {
  return keys.find(({ signsUntil }) => signsUntil === null || signsUntil.getTime() > Date.now());
}

/** When the last token that a key signed has expired, in milliseconds. */
export function lapseOf({ signsUntil }: StoredKey, tokenSeconds: number): number {
  return (signsUntil?.getTime() ?? Infinity) + (tokenSeconds + GRACE_SECONDS) * 1000;
}

export async function ensureKey(db: EntityManager): Promise<void> {
  if (!(await readKeys(db)).some(isNewest)) await changeKeys(db, () => Promise.resolve());
}

/** Publishes a new key now, and has it take over the signing after so many seconds. */
export function rotateKeys(db: EntityManager, afterSeconds: number): Promise<void> {
  return changeKeys(db, async (db) => {
    await db.query(
      'UPDATE signing_keys SET signs_until = least(signs_until, now() + make_interval(secs => $1))',
      [afterSeconds],
    );
  });
}

/** Destroys keys, which voids every token that they signed. */
export function retireKeys(db: EntityManager, ids: readonly string[] | 'all'): Promise<void> {
  return changeKeys(db, async (db) => {
    const known = (await readKeys(db)).map(({ id }) => id);
    const retired = ids === 'all' ? known : ids;
    const unknown = retired.find((id) => !known.includes(id));
    if (unknown !== undefined) {
      throw new SetupError(`No signing key has the id "${unknown}". Nothing was retired.`);
    }
    await db.query('DELETE FROM signing_keys WHERE id = ANY($1)', [retired]);
  });
}

function isNewest({ signsUntil }: StoredKey): boolean {
  return signsUntil === null;
}

/** After any change, exactly one key has no end to its signing. */
function changeKeys(
  pool: EntityManager,
  change: (db: EntityManager) => Promise<void>,
): Promise<void> {
  return transaction(pool, async (db) => {
    await db.query(`SELECT pg_advisory_xact_lock(hashtext('usher signing keys'))`);
    await change(db);
    if (!(await readKeys(db)).some(isNewest)) {
      const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
      const values = [randomUUID(), await exportJWK(privateKey)];
      await db.query('INSERT INTO signing_keys (id, private_key) VALUES ($1, $2)', values);
    }
    await announce(db, KEYS_TOPIC);
  });
}
