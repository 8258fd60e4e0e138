import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadMember } from '../../../src/areas/tenants/loaders';
import { enterTenant, readTenant } from '../../../src/areas/tenants/wall';
import { startEmbeddedPostgres } from '../../../src/database/embedded';
import { execute } from '../../support/database';
import { TestServer, useServer } from '../../support/server';
import { newTenant, sqlIn, useTenants } from './support';

// One connection, so that each statement gets the one that was just used for a tenant.
const server = useServer({ env: { USHER_POOL_SIZE: '1' } });
const { acme, globex } = useTenants(server);

const pool = () => server.server.core.services.database.manager;
const TENANTS_OF_MEMBERS = 'SELECT DISTINCT tenant_id AS id FROM tenant_members';
const TENANT_TABLES = `(
  SELECT c.* FROM pg_class c WHERE relkind IN ('r', 'p') AND (relname = 'tenants' OR EXISTS (
    SELECT FROM pg_attribute WHERE attrelid = c.oid AND attname = 'tenant_id'))
)`;

test('every table with a tenant_id is behind the wall, for its owner too', async () => {
  const tables = await server.sql(
    `SELECT relname, relrowsecurity AND relforcerowsecurity AND EXISTS (
       SELECT FROM pg_policy WHERE polrelid = t.oid AND polname = 'wall') AS walled
     FROM ${TENANT_TABLES} t`,
  );
  expect(tables).toContainEqual({ relname: 'api_keys', walled: true });
  expect(tables.filter(({ walled }) => !walled)).toEqual([]);
});

test('the only other ways through it are for reading', async () => {
  expect(
    await server.sql(
      `SELECT tablename, policyname, cmd FROM pg_policies
       WHERE schemaname = 'public' AND policyname <> 'wall'
         AND (cmd <> 'SELECT' OR qual NOT LIKE '%current_setting(''usher.%')`,
    ),
  ).toEqual([]);
});

test('every foreign key to a tenant table includes the tenant', async () => {
  const keys = await server.sql(
    `SELECT pg_get_constraintdef(k.oid) AS definition
     FROM pg_constraint k JOIN ${TENANT_TABLES} t ON t.oid = k.confrelid`,
  );
  const withTenant =
    /^FOREIGN KEY \(tenant_id(\) REFERENCES tenants\(|, .* REFERENCES \w+\(tenant_id,)/;
  expect(keys.length).toBeGreaterThan(0);
  expect(keys.filter(({ definition }) => !withTenant.test(definition))).toEqual([]);
});

test("with the tenant condition removed from a list's statements, the wall stops the leak", async () => {
  const { database } = server.server.core.services;
  const query = database.query.bind(database);
  let removed = 0;
  const spy = jest.spyOn(database, 'query').mockImplementation((sql, ...rest) => {
    const careless = sql.replace('tenant_id = $1', () => (removed++, '$1::uuid IS NOT NULL'));
    return query(careless, ...rest);
  });
  const { apiKeys } = await acme.ADMIN.data('{ apiKeys { totalCount nodes { id } } }').finally(() =>
    spy.mockRestore(),
  );

  expect(removed).toBe(2);
  expect(apiKeys).toEqual({ totalCount: 1, nodes: [{ id: acme.INTEGRATION.id }] });
});

test('a query that forgets its tenant gets nothing, whatever its connection did before', async () => {
  const uses = [
    () => acme.ADMIN.data('{ tenantMembers { totalCount } }'),
    () => acme.ADMIN.did('inviteTenantMember', { email: 'ada@example.com', inviteAs: 'VIEWER' }),
    () =>
      expect(readTenant(pool(), acme.id, (db) => db.query('SELECT 1/0'))).rejects.toThrow('zero'),
  ];
  const backend = 'SELECT pg_backend_pid()';
  for (const use of uses) {
    const before = await server.sql(backend);
    await use();
    expect([await server.sql(TENANTS_OF_MEMBERS), await server.sql(backend)]).toEqual([[], before]);
  }
});

test('looking up an account does not leave the wall open for the rest of its transaction', async () => {
  await pool().transaction(async (db) => {
    expect(await db.query('SELECT FROM tenant_members_among($1)', [[acme.ADMIN.id]])).toHaveLength(
      1,
    );
    expect(await db.query(TENANTS_OF_MEMBERS)).toEqual([]);
  });
});

test("inside a tenant, another's rows cannot be read, changed or made", async () => {
  const inAcme = (statement, values?) => sqlIn(server, acme.id, statement, values);
  expect(await inAcme(TENANTS_OF_MEMBERS)).toEqual([{ id: acme.id }]);
  expect(await inAcme('DELETE FROM api_keys WHERE tenant_id = $1', [globex.id])).toEqual([[], 0]);
  await expect(inAcme('UPDATE api_keys SET tenant_id = $1', [globex.id])).rejects.toThrow(
    'row-level security',
  );
  await expect(
    inAcme(`INSERT INTO tenants VALUES (gen_random_uuid(), 'Other', now())`),
  ).rejects.toThrow('row-level security');
  await expect(enterTenant(pool(), acme.id)).rejects.toThrow('Only a transaction');
});

test('simultaneous look-ups take one statement and two round trips more for each tenant', async () => {
  await server.events('false');
  const spy = jest.spyOn(server.server.core.services.database.logger, 'logQuery');
  const people = [acme.ADMIN, acme.VIEWER, globex.ADMIN];
  const found = await Promise.all(
    [acme, globex].flatMap(({ id }) => people.map((person) => loadMember(pool(), id, person.id))),
  );
  const trips = spy.mock.calls.length;
  spy.mockRestore();

  expect(found.map((member) => member?.role ?? null)).toEqual([
    'ADMIN',
    'VIEWER',
    null,
    null,
    null,
    'ADMIN',
  ]);
  expect(trips).toBe(6);
});

test("the wall's own condition can be served by an index", async () => {
  const plan = await readTenant(pool(), acme.id, async (db) => {
    await db.query('SET LOCAL enable_seqscan = off');
    return db.query('EXPLAIN SELECT * FROM api_keys ORDER BY created_at DESC, id DESC LIMIT 1');
  });
  expect(JSON.stringify(plan)).toMatch(/Index Cond: \(tenant_id = .*usher\.tenant/);
});

test('on the embedded database it is in force; its superuser sees all, and is warned of', async () => {
  const dataDir = await mkdtemp(join(tmpdir(), 'usher-wall-'));
  const postgres = await startEmbeddedPostgres(dataDir);
  const superuserUrl = postgres.url.replace('//usher@', '//postgres@');
  const [ordinary, exempt] = [new TestServer(), new TestServer()];
  const warnings = ({ logs }) => logs.map(({ msg }) => msg).filter((msg) => /row-level/.test(msg));
  try {
    await ordinary.start({ env: { DATABASE_URL: postgres.url } });
    const { id } = await newTenant(ordinary);
    await exempt.start({ env: { DATABASE_URL: superuserUrl } });

    expect(await execute(postgres.url, TENANTS_OF_MEMBERS)).toEqual([]);
    expect(await execute(superuserUrl, TENANTS_OF_MEMBERS)).toEqual([{ id }]);
    expect(warnings(ordinary)).toEqual([]);
    expect(warnings(exempt)).toEqual([expect.stringContaining('"postgres" bypasses')]);
  } finally {
    await exempt.stop();
    await ordinary.stop();
    await postgres.stop();
    await rm(dataDir, { recursive: true, force: true });
  }
}, 120_000);
