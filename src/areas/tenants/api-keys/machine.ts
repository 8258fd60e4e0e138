import { isInTransaction, transaction } from '../../../database/transaction';
import { UsherError } from '../../../errors/usher-error';
import type { Services } from '../context';
import type { Machine } from '../../machine';
import { isUseWorthNoting, statusOf } from '../../../identity/secret';
import { fileUnder } from '../filing';
import { credentialOf, keyHolderOf, readSecret } from '../secrets';
import { enterTenant } from '../wall';
import { ApiKeys, KEY_PREFIX, type ApiKey } from './entities';
import { findApiKey, loadApiKey, lockApiKey } from './loaders';
import type { Context } from '../context';

export const apiKeyMachine: Machine<Context> = {
  kind: 'apiKey',
  prefix: KEY_PREFIX,

  async verify(services, token) {
    const found = readSecret(KEY_PREFIX, token);
    const key = found && (await findApiKey(services.database.manager, found.tenantId, found.hash));
    if (!key) return unknownKey();
    if (isUseWorthNoting(key)) await noteUse(services, key);
    return { ...credentialOf(key), expiresAt: key.expiresAt ?? undefined };
  },

  async loadActor({ db, trail }, credential) {
    const { id, tenantId } = keyHolderOf(credential);
    // Before any refusal: a tenant should see that its dead key is still being tried.
    trail.by(id);
    fileUnder(trail, tenantId);
    const key = await (isInTransaction(db)
      ? lockApiKey(db, tenantId, id, 'shared')
      : loadApiKey(db, tenantId, id));
    if (!key) throw unknownKey();
    const status = statusOf(key);
    if (status === 'ACTIVE') return { id, kind: 'apiKey' };
    const message = `This API key is ${status.toLowerCase()}. Ask the tenant's ADMIN for a new one.`;
    throw new UsherError('UNAUTHENTICATED', `TOKEN_${status}`, message);
  },
};

async function noteUse({ database }: Services, { id, tenantId }: ApiKey): Promise<void> {
  await transaction(database.manager, async (db) => {
    await enterTenant(db, tenantId);
    await db.update(ApiKeys, { tenantId, id }, { lastUsedAt: new Date() });
  });
}

function unknownKey(): UsherError {
  const message = 'This API key is not known. Check that it was copied whole.';
  return new UsherError('UNAUTHENTICATED', 'TOKEN_INVALID', message);
}
