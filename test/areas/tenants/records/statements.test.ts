import { useServer } from '../../../support/server';
import { newDashboard, newWidget } from '../dashboards/support';
import { newTenant, sqlIn } from '../support';
import { newType } from './support';

const server = useServer();

const ROWS = 10_000;

let tenant, entityTypeId;
beforeAll(async () => {
  tenant = await newTenant(server);
  entityTypeId = await newType(tenant.ADMIN);
  await sqlIn(
    server,
    tenant.id,
    `INSERT INTO records SELECT gen_random_uuid(), $1, $2, jsonb_build_object('f1', 'a', 'f2', n), at, at
     FROM generate_series(1, ${ROWS}) AS n, LATERAL (SELECT now() - n / 3 * interval '1 s') AS t (at)`,
    [tenant.id, entityTypeId],
  );
  await server.sql('ANALYZE records');
});

/** The data of an operation, and the statements behind it with their parameters. */
async function watched(query, variables?) {
  const spy = jest.spyOn(server.server.core.services.database.logger, 'logQuery');
  try {
    const data = await tenant.ADMIN.data(query, variables);
    // Audit rows are written later, in batches.
    return { data, statements: spy.mock.calls.filter(([sql]) => !/INTO "?events/.test(sql)) };
  } finally {
    spy.mockRestore();
  }
}

test.each([
  [null, 'records_by_age'],
  [{ field: 'createdAt' }, 'records_by_age'],
  [{ field: 'updatedAt', direction: 'DESC' }, 'records_by_change'],
])('behind the wall, a page in the order %j reads only its own rows', async (orderBy, index) => {
  const query = `query ($entityTypeId: ID!, $orderBy: RecordOrderInput, $after: String) {
    records(entityTypeId: $entityTypeId, orderBy: $orderBy, after: $after) {
      nodes { id } pageInfo { endCursor }
    }
  }`;
  const first = await watched(query, { entityTypeId, orderBy });
  const after = first.data.records.pageInfo.endCursor;
  const second = await watched(query, { entityTypeId, orderBy, after });

  for (const { statements } of [first, second]) {
    const [sql, values] = statements.find(([sql]) => sql.includes('"sortKey"'));
    const plan = await sqlIn(server, tenant.id, `EXPLAIN ANALYZE ${sql}`, values);
    const text = plan.map((line) => line['QUERY PLAN']).join('\n');
    expect(text).toMatch(new RegExp(`Index Scan.* using ${index} .*actual.* rows=21\\b`));
    expect(text).not.toMatch(/Sort|Rows Removed/);
  }
  const ids = [first, second].flatMap(({ data }) => data.records.nodes.map(({ id }) => id));
  expect(new Set(ids).size).toBe(40);
});

test('100 records with their data and type take as many statements as 1', async () => {
  const list = (first) =>
    watched(`{ records(entityTypeId: "${entityTypeId}", first: ${first}) {
      nodes { data outdatedFields entityType { name } }
    } }`);

  const [one, hundred] = [await list(1), await list(100)];

  expect(hundred.data.records.nodes).toHaveLength(100);
  expect(hundred.statements).toHaveLength(one.statements.length);
});

test('10 dashboards with their figures take as many statements as 1', async () => {
  for (let most = 1; most <= 10; most++) {
    const filter = { all: [{ field: 'amount', operator: 'AT_MOST', value: most }] };
    const dashboardId = await newDashboard(tenant.ADMIN, { name: String(most) });
    await newWidget(tenant.ADMIN, dashboardId, { entityTypeId, aggregate: 'COUNT', filter });
  }
  const list = (first) =>
    watched(`{ dashboards(first: ${first}) {
      nodes { name myCapabilities tenant { name } widgets { query { aggregate } result { value } } }
    } }`);

  const [one, ten] = [await list(1), await list(10)];

  const { nodes } = ten.data.dashboards;
  expect(nodes).toHaveLength(10);
  for (const { name, widgets } of nodes) expect(widgets[0].result.value).toBe(Number(name));
  expect(ten.statements).toHaveLength(one.statements.length);
});
