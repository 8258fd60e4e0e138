import type { EntityManager } from 'typeorm';
import { columnsOf } from '../../../database/table';
import { newestFirst } from '../loaders';
import { batchedByKeyInTenant, batchedInTenant } from '../wall';
import { ApiKeys, type ApiKey } from './entities';

export const loadApiKey = batchedByKeyInTenant(ApiKeys, 'id');

export const findApiKey = batchedInTenant(async (db, hashes: readonly string[], tenantId) => {
  const keys = await db.query<ApiKey[]>(
    `SELECT ${columnsOf(ApiKeys)} FROM api_keys WHERE tenant_id = $1 AND hash = ANY($2)`,
    [tenantId, hashes],
  );
  const byHash = new Map(keys.map((key) => [key.hash, key]));
  return hashes.map((hash) => byHash.get(hash) ?? null);
});

export const listApiKeys = newestFirst<ApiKey>(ApiKeys, ['created_at', 'id'], (key) => [
  key.createdAt,
  key.id,
]);

/**
 * Loads a key and holds it until the transaction ends: `shared` among its own writes, or `alone`
 * to change it. Not a row lock, for which a revocation would wait as long as new writes overlap.
 */
export async function lockApiKey(
  db: EntityManager,
  tenantId: string,
  id: string,
  mode: 'shared' | 'alone',
): Promise<ApiKey | null> {
  const lock = mode === 'shared' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock';
  await db.query(`SELECT ${lock}(hashtextextended($1, 0))`, [`api key ${id.toLowerCase()}`]);
  return loadApiKey(db, tenantId, id);
}
