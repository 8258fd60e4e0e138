import { useServer } from '../../../support/server';
import { useTenants } from '../support';
import { addRecord, DEAL, newType } from '../records/support';
import { newDashboard, newWidget, readWidgets } from './support';

const server = useServer();
const { acme, globex } = useTenants(server);

const DEALS = [
  { name: 'a', amount: 0.1, stage: 'Won', isPaid: true, due: '2026-01-31T23:00:00Z' },
  { name: 'b', amount: 0.2, stage: 'Won', isPaid: true, due: '2026-01-02' },
  { name: 'c', amount: 6, stage: 'Lead', isPaid: false, due: '2025-12-31' },
  { name: 'd' },
];
const WON = { all: [{ field: 'stage', operator: 'EQUALS', value: 'Won' }] };
const RESULT = 'result { value recordCount hasMoreGroups groups { key value } }';

async function stocked(deals = DEALS) {
  const entityTypeId = await newType(acme.ADMIN);
  await Promise.all(deals.map((deal) => addRecord(acme.ADMIN, entityTypeId, deal)));
  return entityTypeId;
}

async function compute(query) {
  const dashboardId = await newDashboard(acme.EDITOR, { isPublic: true });
  await newWidget(acme.EDITOR, dashboardId, query);
  const [{ result }] = await readWidgets(acme.VIEWER, dashboardId, RESULT);
  return { ...result, groups: result.groups.map(({ key, value }) => [key, value]) };
}

let entityTypeId;
beforeAll(async () => {
  entityTypeId = await stocked();
  await addRecord(globex.ADMIN, await newType(globex.ADMIN), DEALS[0]);
});

const count = { aggregate: 'COUNT' };
const sum = { aggregate: 'SUM', field: 'amount' };
const average = { aggregate: 'AVERAGE', field: 'amount' };

// prettier-ignore
test.each([
  [count, 4, []],
  [{ ...sum, filter: WON }, 0.3, []],
  [average, 2.1, []],
  [{ ...sum, filter: { search: 'nothing' } }, 0, []],
  [{ ...average, filter: { search: 'nothing' } }, null, []],
  [{ ...sum, groupBy: 'stage' }, 6.3, [['Lead', 6], ['Won', 0.3], [null, 0]]],
  [{ ...average, groupBy: 'isPaid' }, 2.1, [['false', 6], ['true', 0.15], [null, null]]],
  [{ ...count, groupBy: 'due' }, 4, [[null, 1], ['2025-12', 1], ['2026-01', 2]]],
  [{ ...count, groupBy: 'due', interval: 'DAY', filter: WON }, 2, [['2026-01-02', 1], ['2026-01-31', 1]]],
  [{ ...count, groupBy: 'amount', filter: WON }, 2, [['0.1', 1], ['0.2', 1]]],
])('the widget %j comes to %j', async (query, value, groups) => {
  expect(await compute({ entityTypeId, ...query })).toMatchObject({ value, groups });
});

test('only the 50 greatest groups come back, and the total covers all', async () => {
  const deals = Array.from({ length: 52 }, (_, index) => ({ name: `n${index}`, amount: index }));

  const result = await compute({ entityTypeId: await stocked(deals), ...sum, groupBy: 'name' });

  expect(result).toMatchObject({ value: 1326, recordCount: 52, hasMoreGroups: true });
  expect([result.groups.length, result.groups[0], result.groups[49]]).toEqual([
    50,
    ['n51', 51],
    ['n2', 2],
  ]);
});

test('a sum beyond the range of a Float is null, not an error', async () => {
  const huge = { name: 'a', amount: 1.7e308 };

  const result = await compute({ entityTypeId: await stocked([huge, huge]), ...sum });

  expect(result).toMatchObject({ value: null, recordCount: 2 });
});

test('widgets follow renames, and outlast retyped and removed fields', async () => {
  const entityTypeId = await stocked();
  const dashboardId = await newDashboard(acme.ADMIN);
  await newWidget(acme.ADMIN, dashboardId, { entityTypeId, ...sum, groupBy: 'due' });
  const filter = { all: [{ field: 'amount', operator: 'NOT_EQUALS', value: 6 }] };
  await newWidget(acme.ADMIN, dashboardId, { entityTypeId, ...count, filter });
  const after = async (fields) => {
    await acme.ADMIN.did('updateEntityType', { entityTypeId, fields });
    const selection = 'query { field isOutdated filter { all { field } } } result { value }';
    const widgets = await readWidgets(acme.ADMIN, dashboardId, selection);
    return widgets.map(({ query, result }) => [
      query.field ?? query.filter.all[0].field,
      query.isOutdated,
      result.value,
    ]);
  };
  const due = { name: 'due', type: 'DATE' };
  const outdated = Array(2).fill(['price', true, 0]);

  expect(await after([due, { name: 'price', type: 'NUMBER', renamedFrom: 'amount' }])).toEqual([
    ['price', false, 6.3],
    ['price', false, 3],
  ]);
  expect(
    await after([
      { ...due, type: 'JSON' },
      { name: 'price', type: 'BOOLEAN' },
    ]),
  ).toEqual(outdated);
  expect(await after([DEAL[0]])).toEqual(outdated);
  expect(await after([due, { name: 'price', type: 'NUMBER' }])).toEqual([
    ['price', false, 6.3],
    ['price', false, 3],
  ]);
});

test.each([
  [{ aggregate: 'SUM' }, 'field'],
  [{ ...count, field: 'amount' }, 'field'],
  [{ ...sum, field: 'name' }, 'name'],
  [{ ...sum, field: 'amount); --' }, 'amount); --'],
  [{ ...count, groupBy: 'extra' }, 'extra'],
  [{ ...count, groupBy: 'stage', interval: 'DAY' }, 'interval'],
  [{ ...count, filter: { any: [] } }, 'any'],
])('the query %j is refused for "%s"', async (query, field) => {
  const dashboardId = await newDashboard(acme.EDITOR);
  const input = { dashboardId, title: 'Bad', query: { entityTypeId, ...query } };

  const { error } = await acme.EDITOR.mutate('addWidget', input);

  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
  expect(await readWidgets(acme.EDITOR, dashboardId, 'id')).toEqual([]);
});

test("a widget cannot be pointed at another tenant's entity type", async () => {
  const dashboardId = await newDashboard(globex.ADMIN);
  const own = { entityTypeId: await newType(globex.ADMIN), ...count };
  const widgetId = await newWidget(globex.ADMIN, dashboardId, own);
  const query = { entityTypeId, ...count };

  const refusals = [
    await globex.ADMIN.mutate('addWidget', { dashboardId, title: 'Theirs', query }),
    await globex.ADMIN.mutate('updateWidget', { widgetId, query }),
  ];

  for (const { status, error } of refusals) {
    expect([status, error.reason]).toEqual([403, 'TENANT_MISMATCH']);
  }
});

test('widgets keep a gapless order as they move and go, also with their entity type', async () => {
  const dashboardId = await newDashboard(acme.EDITOR);
  const doomed = await newType(acme.ADMIN);
  const add = (title, entityTypeId) =>
    newWidget(acme.EDITOR, dashboardId, { entityTypeId, ...count }, title);
  const a = await add('a', entityTypeId);
  await add('b', doomed);
  const c = await add('c', entityTypeId);
  const d = await add('d', entityTypeId);
  const order = async () =>
    (await readWidgets(acme.EDITOR, dashboardId, 'position title'))
      .map(({ position, title }) => `${position}${title}`)
      .join(' ');

  await acme.EDITOR.did('updateWidget', { widgetId: d, position: 0 });
  await acme.EDITOR.did('updateWidget', { widgetId: a, position: 99, title: 'A' });
  expect(await order()).toBe('0d 1b 2c 3A');

  await acme.ADMIN.did('deleteEntityType', { entityTypeId: doomed });
  expect(await order()).toBe('0d 1c 2A');

  await acme.EDITOR.did('removeWidget', { widgetId: c });
  await add('e', entityTypeId);
  expect(await order()).toBe('0d 1A 2e');
});

test('of 22 widgets added at once, 20 find room', async () => {
  const dashboardId = await newDashboard(acme.EDITOR);
  const input = { dashboardId, title: 'One', query: { entityTypeId, ...count } };

  const responses = await Promise.all(
    Array.from({ length: 22 }, (_, index) =>
      [acme.ADMIN, acme.EDITOR][index % 2].mutate('addWidget', input),
    ),
  );

  expect(responses.flatMap(({ error }) => error?.reason ?? [])).toEqual(
    Array(2).fill('DASHBOARD_FULL'),
  );
  expect(await readWidgets(acme.EDITOR, dashboardId, 'chart result { value }')).toEqual(
    Array(20).fill({ chart: 'NUMBER', result: { value: 4 } }),
  );
});
