import {
  loadEntityType,
  loadRecord,
  readFilter,
  recordMatches,
} from '../../../../src/areas/tenants/records';
import { useServer } from '../../../support/server';
import { useTenants } from '../support';
import { addRecord, listData, newType, RECORDS } from './support';

const server = useServer();
const { acme, globex } = useTenants(server);

const DEALS = [
  {
    name: 'apple',
    amount: 10,
    isPaid: true,
    due: '2026-01-31',
    stage: 'Won',
    extra: { a: 1, b: 2 },
  },
  { name: 'Berry', amount: 9, isPaid: false, due: '2026-01-31T18:00:00Z', stage: 'Lead' },
  { name: 'cherry 100%', amount: 10, due: '2026-02-01', stage: 'Won', extra: [1, 2] },
  { name: 'date', amount: -0.5 },
  { name: 'elder' },
];

let entityTypeId;
const ids = [];
beforeAll(async () => {
  entityTypeId = await newType(acme.ADMIN);
  for (const deal of DEALS) ids.push(await addRecord(acme.ADMIN, entityTypeId, deal));
  await addRecord(globex.ADMIN, await newType(globex.ADMIN), { name: 'secret', stage: 'Lost' });
});

const where = (field, operator, value?) => ({ field, operator, value });
const initials = (list) => list.map(({ name }) => name[0].toLowerCase()).join('');

test.each([
  [{ all: [where('name', 'EQUALS', 'berry')] }, ''],
  [{ all: [where('name', 'CONTAINS', 'ERRY')] }, 'bc'],
  [{ all: [where('name', 'CONTAINS', '%')] }, 'c'],
  [{ all: [where('name', 'ONE_OF', ['date', 'x,"y}'])] }, 'd'],
  [{ all: [where('amount', 'GREATER_THAN', 9)] }, 'ac'],
  [{ all: [where('amount', 'AT_LEAST', 9), where('amount', 'LESS_THAN', 10)] }, 'b'],
  [{ all: [where('amount', 'ONE_OF', [9, -0.5])] }, 'bd'],
  [{ all: [where('amount', 'IS_EMPTY')] }, 'e'],
  [{ all: [where('isPaid', 'EQUALS', false)] }, 'b'],
  [{ all: [where('stage', 'NOT_EQUALS', 'Won')] }, 'bde'],
  [{ all: [where('due', 'AT_MOST', '2026-01-31')] }, 'ab'],
  [{ all: [where('due', 'GREATER_THAN', '2026-01-31T13:00:00+01:00')] }, 'bc'],
  [{ all: [where('extra', 'CONTAINS', { a: 1 })] }, 'a'],
  [{ all: [where('extra', 'EQUALS', [1, 2])] }, 'c'],
  [{ all: [where('createdAt', 'GREATER_THAN', '2020-01-01')] }, 'abcde'],
  [{ all: [where('updatedAt', 'AT_MOST', '2020-01-01')] }, ''],
  [{ any: [where('stage', 'EQUALS', 'Lead'), where('amount', 'LESS_THAN', 0)] }, 'bd'],
  [{ all: [where('amount', 'EQUALS', 10)], any: [where('isPaid', 'IS_NOT_EMPTY')] }, 'a'],
  [{ search: 'lea' }, 'b'],
  [{ search: 'secret' }, ''],
  [{ any: [where('name', 'EQUALS', 'x'), where('stage', 'EQUALS', 'Lost')] }, ''],
])('the list, its count and the test of each record agree on %j', async (filter, expected) => {
  const db = server.server.core.services.database.manager;
  const type = await loadEntityType(db, acme.id, entityTypeId);
  const orderBy = { field: 'name' };

  const { records } = await acme.VIEWER.data(RECORDS, { entityTypeId, filter, orderBy });
  const verdicts = await Promise.all(
    ids.map(async (id) => {
      const record = await loadRecord(db, acme.id, id);
      return recordMatches(db, type, record, readFilter(type, filter));
    }),
  );

  expect(initials(records.nodes.map(({ data }) => data))).toBe(expected);
  expect(records.totalCount).toBe(expected.length);
  expect(initials(DEALS.filter((_, index) => verdicts[index]))).toBe(expected);
});

test.each([
  [{}, 'filter'],
  [{ all: null, search: null }, 'filter'],
  [{ all: [] }, 'all'],
  [{ any: [] }, 'any'],
  [{ search: ' ' }, 'search'],
  [{ search: 'a\0' }, 'search'],
  [{ all: [where('name', 'EQUALS')] }, 'name'],
  [{ all: [where('name', 'NOT_EQUALS', null)] }, 'name'],
  [{ all: [where('name', 'CONTAINS', '')] }, 'name'],
  [{ all: [where('extra', 'CONTAINS', {})] }, 'extra'],
  [{ all: [where('name', 'ONE_OF', [])] }, 'name'],
  [{ all: [where('name', 'IS_EMPTY', false)] }, 'name'],
  [{ all: [where('isPaid', 'AT_LEAST', true)] }, 'isPaid'],
  [{ all: [where('amount', 'EQUALS', '1 OR true')] }, 'amount'],
  [{ all: [where('tenantId', 'IS_NOT_EMPTY')] }, 'tenantId'],
])('the filter %j is refused for "%s"', async (filter, field) => {
  const { data, error } = await acme.VIEWER.send(RECORDS, { entityTypeId, filter });

  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
  expect(data.records).toBeNull();
});

test.each([
  ['name', ['apple', 'Berry', 'cherry 100%', 'date', 'elder']],
  ['amount', [-0.5, 9, 10, 10]],
  ['isPaid', [false, true]],
  ['due', ['2026-01-31', '2026-01-31T18:00:00.000Z', '2026-02-01']],
  ['stage', ['Lead', 'Won', 'Won']],
])('pages sorted by %s give each record once, the empty ones last', async (field, ascending) => {
  const empties = Array(DEALS.length - ascending.length).fill(undefined);

  for (const [direction, values] of [
    ['ASC', ascending],
    ['DESC', ascending.toReversed()],
  ]) {
    const orderBy = { field, direction };
    const list = await listData(acme.VIEWER, { entityTypeId, orderBy, first: 1 });
    expect(list.map((data) => data[field])).toEqual([...values, ...empties]);
    expect(new Set(initials(list)).size).toBe(DEALS.length);
  }
});

test('a cursor serves only the order that made it', async () => {
  const { records } = await acme.VIEWER.data(RECORDS, { entityTypeId, first: 1 });
  const after = records.pageInfo.endCursor;

  const { error } = await acme.VIEWER.send(RECORDS, {
    entityTypeId,
    after,
    orderBy: { field: 'amount' },
  });

  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', reason: 'INVALID_CURSOR' });
});

test.each(['extra', 'name; DROP TABLE records'])('sorting by "%s" is refused', async (field) => {
  const { error } = await acme.VIEWER.send(RECORDS, { entityTypeId, orderBy: { field } });

  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
});
