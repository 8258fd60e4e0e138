import { readShared } from '../../../../src/areas/tenants/wall';
import { outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { addRecord, newType } from '../records/support';
import { newMember, newTenant, PEOPLE, useTenants } from '../support';
import { newDashboard, newWidget } from './support';

const server = useServer();
const world = useTenants(server);
const { acme, globex } = world;

const MISMATCH = 'FORBIDDEN/TENANT_MISMATCH';
const MISSING = 'FORBIDDEN/MISSING_CAPABILITY';
const DASHBOARD = 'query Dashboard($id: ID!) { dashboard(id: $id) { id name } }';
const KINDS = {
  private: { isPublic: false, allowGlobal: false },
  public: { isPublic: true, allowGlobal: false },
  dormant: { isPublic: false, allowGlobal: true },
  shared: { isPublic: true, allowGlobal: true },
};

const ids: Record<string, string> = {};
const widgetIds: Record<string, string> = {};
let entityTypeId, recordId;
beforeAll(async () => {
  entityTypeId = await newType(acme.ADMIN);
  recordId = await addRecord(acme.ADMIN, entityTypeId);
  const query = { entityTypeId, aggregate: 'COUNT', groupBy: 'name' };
  for (const [name, flags] of Object.entries(KINDS)) {
    ids[name] = await newDashboard(acme.SUPERADMIN, { name, description: 'Zebra', ...flags });
    widgetIds[name] = await newWidget(acme.EDITOR, ids[name], query);
  }
});

const read = (client, id) => outcome(client.send(DASHBOARD, { id }));

async function list(client, source, args = 'first: 100') {
  const query = `{ dashboards(fromOtherTenants: ${source === 'shared'}, ${args}) {
    totalCount nodes { name } pageInfo { hasNextPage }
  } }`;
  const { nodes, totalCount, pageInfo } = (await client.data(query)).dashboards;
  return { names: nodes.map(({ name }) => name).sort(), totalCount, ...pageInfo };
}

const all = Object.keys(KINDS).sort();

test.each([
  ...PEOPLE.map((role) => ['acme', role, role === 'VIEWER' ? ['public', 'shared'] : all, []]),
  ...PEOPLE.map((role) => ['globex', role, [], ['shared']]),
])("%s's %s gets lists that agree with the single checks", async (tenant, role, own, shared) => {
  const client = world[tenant][role];
  const refusal = tenant === 'acme' ? MISSING : MISMATCH;

  for (const [source, names] of Object.entries({ own, shared })) {
    // A page that is just full shows whether `hasNextPage` counts hidden ones.
    expect(await list(client, source, `first: ${names.length}`)).toEqual({
      names,
      totalCount: names.length,
      hasNextPage: false,
    });
  }
  for (const [name, id] of Object.entries(ids)) {
    const expected = [...own, ...shared].includes(name) ? 'ok' : refusal;
    expect([name, await read(client, id)]).toEqual([name, expected]);
  }
});

test('a search of name or description finds nothing hidden, here or in another tenant', async () => {
  const search = async (client, source, text) =>
    (await list(client, source, `search: "${text}"`)).names;

  expect(await search(acme.VIEWER, 'own', 'zEBRA')).toEqual(['public', 'shared']);
  expect(await search(acme.ADMIN, 'own', 'priv')).toEqual(['private']);
  expect(await search(acme.ADMIN, 'own', '%')).toEqual([]);
  expect(await search(globex.ADMIN, 'own', 'Zebra')).toEqual([]);
  expect(await search(globex.ADMIN, 'shared', 'Zebra')).toEqual(['shared']);
});

test('an unknown, malformed or empty id is answered like a foreign one', async () => {
  for (const id of [crypto.randomUUID(), 'nonsense', '']) {
    expect(await read(acme.ADMIN, id)).toBe(MISMATCH);
    expect(await outcome(acme.ADMIN.mutate('deleteDashboard', { dashboardId: id }))).toBe(MISMATCH);
  }
});

test('sharing opens neither the records, nor the figures made of them, nor the tenant', async () => {
  const { data, errors } = await globex.ADMIN.send(
    `query ($id: ID!, $recordId: ID!, $entityTypeId: ID!) {
      dashboard(id: $id) {
        myCapabilities tenant { name }
        widgets { title chart query { groupBy } result { groups { key } } }
      }
      record(id: $recordId) { data }
      records(entityTypeId: $entityTypeId) { totalCount }
    }`,
    { id: ids.shared, recordId, entityTypeId },
  );

  expect(data).toEqual({
    dashboard: {
      myCapabilities: ['dashboard:view'],
      tenant: null,
      widgets: [{ title: 'Deals', chart: 'BAR', query: null, result: null }],
    },
    record: null,
    records: null,
  });
  expect(errors.map(({ extensions }) => extensions.reason)).toEqual(
    Array(5).fill('TENANT_MISMATCH'),
  );
});

test('behind the wall, sharing shows only shared dashboards and their widgets', async () => {
  const select = (table) =>
    readShared(server.server.core.services.database.manager, (db) =>
      db.query(`SELECT id FROM ${table}`),
    );

  expect(await select('dashboards')).toEqual([{ id: ids.shared }]);
  expect(await select('widgets')).toEqual([{ id: widgetIds.shared }]);
  expect([await select('records'), await select('entity_types')]).toEqual([[], []]);
});

test('nobody of another tenant changes a shared dashboard', async () => {
  const [dashboardId, widgetId] = [ids.shared, widgetIds.shared];
  const query = { entityTypeId: await newType(globex.ADMIN), aggregate: 'COUNT' };

  for (const [name, input] of Object.entries({
    updateDashboard: { dashboardId, name: 'Ours' },
    deleteDashboard: { dashboardId },
    addWidget: { dashboardId, title: 'Ours', query },
    updateWidget: { widgetId, title: 'Ours' },
    removeWidget: { widgetId },
  })) {
    expect([name, await outcome(globex.ADMIN.mutate(name, input))]).toEqual([name, MISMATCH]);
  }
});

test('sharing gives nothing to a key, a deactivated member or an account without a tenant', async () => {
  const [inside, outside] = await Promise.all(
    [acme, globex].map(async ({ ADMIN }) => {
      const member = await newMember(server, ADMIN);
      await ADMIN.did('deactivateTenantMember', { userId: member.id });
      return member;
    }),
  );

  expect(await read(globex.INTEGRATION, ids.shared)).toBe('FORBIDDEN/CALLER_NOT_ADMITTED');
  expect(await read(inside, ids.shared)).toBe('FORBIDDEN/MEMBER_DEACTIVATED');
  expect(await read(outside, ids.shared)).toBe(MISMATCH);
  expect(await read(world.outsider, ids.shared)).toBe(MISMATCH);
});

test.each([true, false, null])('an ADMIN cannot send allowGlobal: %s', async (allowGlobal) => {
  const responses = [
    await acme.ADMIN.mutate('createDashboard', { name: 'Refused', allowGlobal }),
    await acme.ADMIN.mutate('updateDashboard', {
      dashboardId: ids.public,
      name: 'Refused',
      allowGlobal,
    }),
    await acme.ADMIN.send(
      `mutation { createDashboard(input: { name: "Refused", allowGlobal: ${allowGlobal} }) { __typename } }`,
    ),
  ];

  for (const { status, error } of responses) {
    expect([status, error.capability]).toEqual([403, 'dashboard:share-global']);
  }
  expect((await list(acme.ADMIN, 'own')).names).toEqual(all);
});

test('an edit keeps the sharing, and either flag ends it from the next request', async () => {
  const { id, ADMIN } = await newTenant(server);
  const root = server.client(acme.SUPERADMIN.token, { 'x-tenant-id': id });
  const dashboardId = await newDashboard(root, KINDS.shared);
  const after = async (client, change) => {
    await client.did('updateDashboard', { dashboardId, ...change });
    return read(globex.VIEWER, dashboardId);
  };

  expect(await after(ADMIN, { name: 'Renamed', description: null })).toBe('ok');
  expect(await after(ADMIN, { isPublic: false })).toBe(MISMATCH);
  expect(await after(ADMIN, { isPublic: true })).toBe('ok');
  expect(await after(root, { allowGlobal: false })).toBe(MISMATCH);
});

test("clients' operations run as written", async () => {
  const { ADMIN } = await newTenant(server);

  const { createDashboard } = await ADMIN.data(
    `mutation CreateDashboard($name: String!, $isPublic: Boolean!) {
      createDashboard(input: { name: $name, isPublic: $isPublic }) { dashboard { id } }
    }`,
    { name: 'Sales', isPublic: false },
  );
  const dashboard = { id: createDashboard.dashboard.id, name: 'Sales' };

  expect(await ADMIN.data(DASHBOARD, { id: dashboard.id })).toEqual({ dashboard });
  expect(
    await ADMIN.data('query Dashboards { dashboards(first: 100) { nodes { id name } } }'),
  ).toEqual({ dashboards: { nodes: [dashboard] } });
});
