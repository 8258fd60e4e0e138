import { useServer } from '../../support/server';
import { newDashboard } from './dashboards/support';
import { addRecord, newType } from './records/support';
import { mutation, newTenant } from './support';

const server = useServer({ env: { USHER_TENANT_READ_SECONDS: '2', USHER_POOL_SIZE: '3' } });

const TIMED_OUT = { code: 'SERVICE_UNAVAILABLE', reason: 'READ_TIMED_OUT', seconds: 2 };

let admin, entityTypeId;
beforeAll(async () => {
  ({ ADMIN: admin } = await newTenant(server));
  entityTypeId = await newType(admin);
  await addRecord(admin, entityTypeId);
});

/** A locked table makes a read as slow as a huge one does, on any machine. */
function whileLocked(table, work) {
  return server.server.core.services.database.transaction(async (db) => {
    await db.query(`LOCK TABLE ${table}`);
    return work();
  });
}

test('a slow list is stopped, the rest of its query is answered, and it works again', async () => {
  const query = `{ tenant { name } records(entityTypeId: "${entityTypeId}") { totalCount } }`;

  const { data, error } = await whileLocked('records', () => admin.send(query));

  expect(data).toEqual({ tenant: { name: 'Acme' }, records: null });
  expect(error).toMatchObject(TIMED_OUT);
  expect((await admin.data(query)).records).toEqual({ totalCount: 1 });
});

test("a slow widget is stopped also in a mutation's answer, and the write stands", async () => {
  const dashboardId = await newDashboard(admin);
  const input = { dashboardId, title: 'All', query: { entityTypeId, aggregate: 'COUNT' } };
  const widget = 'title result { value }';

  const { data, error } = await whileLocked('records', () =>
    admin.send(mutation('addWidget', `widget { ${widget} }`), { input }),
  );

  expect(data.addWidget.widget).toEqual({ title: 'All', result: null });
  expect(error).toMatchObject(TIMED_OUT);
  expect(await admin.data(`{ dashboard(id: "${dashboardId}") { widgets { ${widget} } } }`)).toEqual(
    { dashboard: { widgets: [{ title: 'All', result: { value: 1 } }] } },
  );
});

test("the tenant's audit trail has the same limit", async () => {
  await server.events('false');
  const { error } = await whileLocked('events', () =>
    admin.send('{ tenantAuditEvents { totalCount } }'),
  );
  expect(error).toMatchObject(TIMED_OUT);
});

test('no pooled connection keeps the limit', async () => {
  await admin.data('{ tenant { name } }');
  const limits = await Promise.all([1, 2, 3].map(() => server.sql('SHOW statement_timeout')));
  expect(limits.flat()).toEqual(Array(3).fill({ statement_timeout: '0' }));
});
