import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { announce } from '../../../database/notifications';
import { UsherError } from '../../../errors/usher-error';
import { callerId, topicOf, write } from '../../context';
import type { Context } from '../context';
import type { CreateApiKeyInput, RotateApiKeyInput } from '../generated';
import { line, readInput } from '../../input';
import { statusOf } from '../../../identity/secret';
import { fileAbout } from '../filing';
import { newTenantSecret, readSecret } from '../secrets';
import { decidedTenant, enterDecidedTenant } from '../standing';
import { ApiKeys, KEY_PREFIX, type ApiKey } from './entities';
import { findApiKey, loadApiKey, lockApiKey } from './loaders';

interface Issued {
  readonly apiKey: ApiKey;
  readonly secret: string;
}

const expiry = z
  .date()
  .refine((time) => time > new Date(), 'must be in the future')
  .nullish();

export async function createApiKey(context: Context, input: CreateApiKeyInput): Promise<Issued> {
  const { name, expiresAt } = readInput({ name: line(100), expiresAt: expiry }, input);
  const tenantId = await enterDecidedTenant(context);
  return issue(context, { tenantId, name, expiresAt: expiresAt ?? null });
}

/** Revokes a key and issues its successor, which has a creation of its own on record. */
export async function rotateApiKey(context: Context, input: RotateApiKeyInput): Promise<Issued> {
  const given = readInput({ expiresAt: expiry }, input);
  const key = await holdKey(context, input.apiKeyId);
  if (key.revokedAt) {
    const message = 'This key has been revoked or rotated already. Create a new one.';
    throw new UsherError('CONFLICT', 'KEY_REVOKED', message);
  }
  await revoke(context, key);

  const lifetime = key.expiresAt && key.expiresAt.getTime() - key.createdAt.getTime();
  const renewed = lifetime === null ? null : new Date(Date.now() + lifetime);
  const expiresAt = given.expiresAt === undefined ? renewed : given.expiresAt;
  const trail = context.trail.branch('createApiKey', { replaces: key.id });
  return write({ ...context, trail }, (recorded) => issue(recorded, { ...key, expiresAt }));
}

/** Revoking again changes nothing. */
export async function revokeApiKey(context: Context, id: string): Promise<ApiKey> {
  const key = await holdKey(context, id);
  return key.revokedAt ? key : revoke(context, key);
}

/** The key behind a secret, or the caller's own, if it works in the caller's tenant. */
export async function verifyApiKey(
  context: Context,
  secret: string | null | undefined,
): Promise<ApiKey | null> {
  const { db } = context;
  const tenantId = decidedTenant(context);
  const key = await (secret == null
    ? loadApiKey(db, tenantId, callerId(context))
    : findApiKey(db, tenantId, readSecret(KEY_PREFIX, secret.trim())?.hash ?? ''));
  return key && statusOf(key) === 'ACTIVE' ? key : null;
}

async function issue(
  context: Context,
  { tenantId, name, expiresAt }: Pick<ApiKey, 'tenantId' | 'name' | 'expiresAt'>,
): Promise<Issued> {
  const { secret, hash } = newTenantSecret(KEY_PREFIX, tenantId);
  const apiKey: ApiKey = {
    id: randomUUID(),
    tenantId,
    name,
    hash,
    lastCharacters: secret.slice(-4),
    creatorId: callerId(context),
    createdAt: new Date(),
    expiresAt,
    revokedAt: null,
    lastUsedAt: null,
  };
  await context.db.insert(ApiKeys, apiKey);
  fileAbout(context.trail, tenantId, 'apiKey', apiKey.id);
  return { apiKey, secret };
}

async function holdKey(context: Context, id: string): Promise<ApiKey> {
  const tenantId = await enterDecidedTenant(context);
  const key = await lockApiKey(context.db, tenantId, id, 'alone');
  if (!key) throw new UsherError('NOT_FOUND', 'KEY_NOT_FOUND', 'This key no longer exists.');
  fileAbout(context.trail, tenantId, 'apiKey', key.id);
  return key;
}

async function revoke({ db }: Context, key: ApiKey): Promise<ApiKey> {
  const revokedAt = new Date();
  await db.update(ApiKeys, { tenantId: key.tenantId, id: key.id }, { revokedAt });
  await announce(db, topicOf('user', key.id));
  return { ...key, revokedAt };
}
