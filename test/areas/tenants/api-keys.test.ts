import { lockApiKey } from '../../../src/areas/tenants/api-keys/loaders';
import { TRANSPORTS } from '../../server/support/transports';
import { outcome } from '../../support/rooms';
import { eventually, useServer } from '../../support/server';
import { newKey, newMember, sqlIn, useTenants } from './support';

const server = useServer();
const { acme, globex } = useTenants(server);

const DAY = 24 * 60 * 60 * 1000;
const VERIFY = 'query ($secret: String) { verifyApiKey(secret: $secret) { isValid id tenantId } }';
const use = (key) => outcome(key.send(VERIFY));
const inDays = (days) => new Date(Date.now() + days * DAY).toISOString();
const expire = ({ id }) =>
  sqlIn(server, acme.id, `UPDATE api_keys SET expires_at = now() - interval '1 s' WHERE id = $1`, [
    id,
  ]);
const rotate = ({ id }, input = {}) =>
  acme.ADMIN.did('rotateApiKey', { apiKeyId: id, ...input }, 'secret apiKey { id name expiresAt }');

async function listed({ id }) {
  const { apiKeys } = await acme.ADMIN.data(
    '{ apiKeys(first: 100) { nodes { id status lastCharacters lastUsedAt creator { id } } } }',
  );
  return apiKeys.nodes.find((key) => key.id === id);
}

test('a key is shown once, stored hashed, and listed with its last use', async () => {
  const key = await newKey(server, acme.ADMIN);
  expect(key.token).toMatch(/^usher_key_/);
  expect(await listed(key)).toEqual({
    id: key.id,
    status: 'ACTIVE',
    lastCharacters: key.token.slice(-4),
    lastUsedAt: null,
    creator: { id: acme.ADMIN.id },
  });

  const { verifyApiKey } = await key.data(VERIFY);
  expect(verifyApiKey).toEqual({ isValid: true, id: key.id, tenantId: acme.id });
  expect((await listed(key)).lastUsedAt).not.toBeNull();

  await acme.ADMIN.data(VERIFY, { secret: key.token });
  const stored = [
    await sqlIn(server, acme.id, 'TABLE api_keys'),
    await server.events(),
    server.logs,
  ];
  expect(JSON.stringify(stored)).not.toContain(key.token.slice(-43));
});

describe.each(TRANSPORTS)('over %s', (_, send) => {
  test.each([
    ['REVOKED', ({ id }) => acme.ADMIN.did('revokeApiKey', { apiKeyId: id })],
    ['EXPIRED', expire],
  ])('a key that is %s fails on its next request', async (status, end) => {
    const key = await newKey(server, acme.ADMIN);
    expect(await outcome(send(key, VERIFY))).toBe('ok');
    await end(key);

    expect(await outcome(send(key, VERIFY))).toBe(`UNAUTHENTICATED/TOKEN_${status}`);
    expect((await listed(key)).status).toBe(status);
    expect((await acme.ADMIN.data(VERIFY, { secret: key.token })).verifyApiKey.isValid).toBe(false);
  });
});

test('an altered key is unknown, and a foreign one verifies like an unknown one', async () => {
  const { token } = acme.INTEGRATION;
  const moved = token.replace(acme.id.replaceAll('-', ''), globex.id.replaceAll('-', ''));
  const wrong = ['usher_key_', token.slice(0, -1), `${token}x`, moved];
  for (const secret of wrong) {
    expect(await use(server.client(secret))).toBe('UNAUTHENTICATED/TOKEN_INVALID');
  }
  for (const secret of [...wrong, '', '\0', globex.INTEGRATION.token]) {
    const { verifyApiKey } = await acme.INTEGRATION.data(VERIFY, { secret });
    expect(verifyApiKey).toEqual({ isValid: false, id: null, tenantId: null });
  }
});

test('rotation stops the old key, keeps its name and lifetime, and happens once', async () => {
  const old = await newKey(server, acme.ADMIN, { name: 'Nightly', expiresAt: inDays(30) });
  const { secret, apiKey } = await rotate(old);

  expect([await use(old), await use(server.client(secret))]).toEqual([
    'UNAUTHENTICATED/TOKEN_REVOKED',
    'ok',
  ]);
  expect(apiKey.name).toBe('Nightly');
  expect((Date.parse(apiKey.expiresAt) - Date.now()) / DAY).toBeCloseTo(30, 1);
  expect(await outcome(acme.ADMIN.mutate('rotateApiKey', { apiKeyId: old.id }))).toBe(
    'CONFLICT/KEY_REVOKED',
  );
  expect((await rotate(apiKey, { expiresAt: null })).apiKey.expiresAt).toBeNull();
});

test('creation, rotation and revocation are on record under the key that they concern', async () => {
  const old = await newKey(server, acme.ADMIN);
  const { apiKey } = await rotate(old);
  await acme.ADMIN.did('revokeApiKey', { apiKeyId: apiKey.id });

  const by = { user_id: acme.ADMIN.id, scope_id: acme.id };
  expect(await server.events('subject_id = ANY($1)', [[old.id, apiKey.id]])).toMatchObject([
    { type: 'apiKey.createApiKey.approved', subject_id: old.id, ...by },
    { type: 'apiKey.createApiKey.approved', subject_id: apiKey.id, data: { replaces: old.id } },
    { type: 'apiKey.rotateApiKey.approved', subject_id: old.id, ...by },
    { type: 'apiKey.revokeApiKey.approved', subject_id: apiKey.id, ...by },
  ]);
});

test('a revocation waits for the writes that the key has begun', async () => {
  const key = await newKey(server, acme.ADMIN);
  let revocation;
  await server.server.core.services.database.transaction(async (db) => {
    await lockApiKey(db, acme.id, key.id, 'shared');
    revocation = outcome(acme.ADMIN.mutate('revokeApiKey', { apiKeyId: key.id.toUpperCase() }));
    const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;
    await eventually(async () => expect(await server.sql(waiting)).toHaveLength(1));
  });
  expect(await revocation).toBe('ok');
});

test('a key belongs to the tenant, and outlasts the member who made it', async () => {
  const maker = await newMember(server, acme.ADMIN, 'ADMIN');
  const key = await newKey(server, maker);
  await acme.ADMIN.did('removeTenantMember', { userId: maker.id });
  expect(await use(key)).toBe('ok');
});

test.each([
  ['name', { name: ' ' }],
  ['expiresAt', { name: 'CI', expiresAt: inDays(-1) }],
])('a bad %s is named', async (field, input) => {
  const { error } = await acme.ADMIN.mutate('createApiKey', input);
  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
});
