import { useServer } from '../../../support/server';
import { useTenants } from '../support';
import { addRecord, DEAL, listData, newType, readRecord } from './support';

const server = useServer();
const { acme } = useTenants(server);

const FULL = {
  name: 'Mill "Ω" 🙂',
  amount: -12.5,
  isPaid: false,
  due: '2026-01-31',
  stage: 'Won',
  extra: { id: 7, tags: ['a', null], role: 'plain data' },
};

test('a record gives back a value of each type as it was sent', async () => {
  const entityTypeId = await newType(acme.ADMIN);
  const id = await addRecord(acme.EDITOR, entityTypeId, FULL);

  expect(await readRecord(acme.VIEWER, id.toUpperCase())).toEqual({
    data: FULL,
    outdatedFields: [],
    removedValues: [],
  });
});

test('an instant is stored in UTC', async () => {
  const due = '2026-02-01T01:30:00+02:00';
  const id = await addRecord(acme.ADMIN, await newType(acme.ADMIN), { name: 'a', due });

  expect((await readRecord(acme.ADMIN, id)).data.due).toBe('2026-01-31T23:30:00.000Z');
});

describe('bad data is refused by name, and nothing is written', () => {
  let entityTypeId, recordId;
  beforeAll(async () => {
    entityTypeId = await newType(acme.ADMIN);
    recordId = await addRecord(acme.ADMIN, entityTypeId, FULL);
  });

  test.each([
    ...['id', 'tenantId', 'createdAt', 'updatedAt', 'role', 'isActive', 'tenant_id'].map((key) => [
      key,
      'x',
      'SYSTEM_FIELD',
    ]),
    ['colour', 'red', 'UNKNOWN_FIELD'],
    ['Name', 'a', 'UNKNOWN_FIELD'],
    ['f1', 'a', 'UNKNOWN_FIELD'],
    ['toString', 'a', 'UNKNOWN_FIELD'],
    ['name', 5, 'WRONG_TYPE'],
    ['name', 'x'.repeat(10_001), 'WRONG_TYPE'],
    ['name', null, 'REQUIRED_FIELD'],
    ['name', ' ', 'REQUIRED_FIELD'],
    ['amount', '5', 'WRONG_TYPE'],
    ['isPaid', 0, 'WRONG_TYPE'],
    ['due', '2026-02-30', 'WRONG_TYPE'],
    ['due', '2026-01-31T09:30:00', 'WRONG_TYPE'],
    ['due', '9999-12-31T23:30:00-02:00', 'WRONG_TYPE'],
    ['stage', 'won', 'WRONG_TYPE'],
    ['stage', ['Won'], 'WRONG_TYPE'],
  ])('%s (case %#)', async (field, value, reason) => {
    const data = { name: 'New', amount: 1, [field]: value };

    const responses = [
      await acme.ADMIN.mutate('createRecord', { entityTypeId, data }),
      await acme.ADMIN.mutate('updateRecord', { recordId, data }),
    ];

    for (const { error, errors } of responses) {
      expect(error).toMatchObject({ code: 'BAD_USER_INPUT', reason, field });
      expect(errors[0].message).toContain(`"${field}"`);
    }
    expect(await listData(acme.ADMIN, { entityTypeId })).toEqual([FULL]);
  });

  test.each([
    ['a list', [], 'data'],
    ['text', 'name', 'data'],
    ['no required field', { amount: 1 }, 'name'],
    ['too much', { name: 'a', extra: 'x'.repeat(70_000) }, 'data'],
  ])('%s as a new record', async (_, data, field) => {
    const { error } = await acme.ADMIN.mutate('createRecord', { entityTypeId, data });

    expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
    expect(await listData(acme.ADMIN, { entityTypeId })).toEqual([FULL]);
  });

  test.each(['id', 'tenantId', 'createdAt'])('%s in the input itself', async (field) => {
    const input = { entityTypeId, data: { name: 'a' }, [field]: recordId };

    const { error, errors } = await acme.ADMIN.mutate('createRecord', input);

    expect(error.code).toBe('BAD_USER_INPUT');
    expect(errors[0].message).toContain(`"${field}"`);
  });
});

test('an update changes what it names, empties with null and keeps the rest', async () => {
  const recordId = await addRecord(acme.ADMIN, await newType(acme.ADMIN), FULL);
  const data = { amount: 0, extra: null };

  const { record } = await acme.EDITOR.did('updateRecord', { recordId, data }, 'record { data }');

  expect(record.data).toEqual({ ...FULL, amount: 0, extra: undefined });
});

test('simultaneous updates of different fields all stay', async () => {
  const recordId = await addRecord(acme.ADMIN, await newType(acme.ADMIN), { name: 'a' });

  await Promise.all(
    Object.entries(FULL).map(([name, value], index) =>
      [acme.ADMIN, acme.EDITOR][index % 2].did('updateRecord', {
        recordId,
        data: { [name]: value },
      }),
    ),
  );

  expect((await readRecord(acme.ADMIN, recordId)).data).toEqual(FULL);
});

test('names and values that look like SQL or JavaScript stay data', async () => {
  const names = [`'); DROP TABLE records; --`, '$1 "x" \\ %', 'toString', 'constructor'];
  const fields = names.map((name) => ({ name, type: 'TEXT' }));
  const entityTypeId = await newType(acme.ADMIN, fields);
  const data = Object.fromEntries(names.map((name) => [name, `' OR ''='`]));
  await addRecord(acme.ADMIN, entityTypeId, data);
  await addRecord(acme.ADMIN, entityTypeId, {});

  for (const field of names) {
    const filter = { all: [{ field, operator: 'EQUALS', value: `' OR ''='` }] };
    const found = await listData(acme.ADMIN, { entityTypeId, filter, orderBy: { field } });
    expect(JSON.stringify(found)).toBe(JSON.stringify([data]));
  }
});

test.each([
  [[], 'fields'],
  [[{ name: ' ', type: 'TEXT' }], 'fields.0.name'],
  [[{ name: '__proto__', type: 'TEXT' }], 'fields.0.name'],
  [[{ name: 'Tenant ID', type: 'TEXT' }], 'Tenant ID'],
  [[DEAL[0], DEAL[0]], 'name'],
  [[{ name: 'a', type: 'SELECT' }], 'a'],
  [[{ name: 'a', type: 'TEXT', options: ['x'] }], 'a'],
  [[{ name: 'a', type: 'SELECT', options: ['x', 'x '] }], 'fields.0.options'],
  [[{ name: 'a', type: 'TEXT', renamedFrom: 'b' }], 'b'],
])('the fields %j are refused for "%s"', async (fields, field) => {
  const { error } = await acme.ADMIN.mutate('createEntityType', { name: 'Refused', fields });

  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
});
