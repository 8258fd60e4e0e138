import { useServer } from '../../../support/server';
import { useTenants } from '../support';
import { addRecord, DEAL, listData, newType, readRecord } from './support';

const server = useServer();
const { acme, globex } = useTenants(server);

const text = (name, more = {}) => ({ name, type: 'TEXT', ...more });

async function withRecord(fields, data) {
  const entityTypeId = await newType(acme.ADMIN, fields);
  const recordId = await addRecord(acme.ADMIN, entityTypeId, data);
  return {
    entityTypeId,
    recordId,
    change: (fields) => acme.ADMIN.did('updateEntityType', { entityTypeId, fields }),
    read: () => readRecord(acme.ADMIN, recordId),
  };
}

test('values follow a rename, also where two fields swap names', async () => {
  const { change, read } = await withRecord([text('a'), text('b')], { a: '1', b: '2' });

  await change([text('b', { renamedFrom: 'a' }), text('a', { renamedFrom: 'b' })]);
  expect((await read()).data).toEqual({ a: '2', b: '1' });

  await change([text('a'), text('b'), text('c', { renamedFrom: 'a' })]);
  expect((await read()).data).toEqual({ b: '1', c: '2' });
});

test("a removed field's values outlast updates, and return with its name", async () => {
  const { recordId, change, read } = await withRecord([text('a'), text('b')], { a: '1', b: '2' });

  await change([text('a'), text('new')]);
  await acme.ADMIN.did('updateRecord', { recordId, data: { a: '3' } });
  const { data, removedValues } = await read();
  await change([text('a'), text('b')]);

  expect({ data, removedValues }).toEqual({
    data: { a: '3' },
    removedValues: [{ field: 'b', value: '2' }],
  });
  expect(await read()).toMatchObject({ data: { a: '3', b: '2' }, removedValues: [] });
});

test('renaming a field to the name of one that goes keeps both values', async () => {
  const { change, read } = await withRecord([text('a'), text('b')], { a: '1', b: '2' });

  await change([text('a', { renamedFrom: 'b' })]);

  expect(await read()).toMatchObject({
    data: { a: '2' },
    removedValues: [{ field: 'a', value: '1' }],
  });
});

test('outdated values stay, are named, and can be sent back but not written anew', async () => {
  const stage = (options) => ({ name: 'stage', type: 'SELECT', options });
  const data = { size: 'large', stage: 'Old' };
  const { entityTypeId, recordId, change, read } = await withRecord(
    [text('size'), stage(['Old', 'New'])],
    data,
  );
  const filter = { all: [{ field: 'stage', operator: 'EQUALS', value: 'Old' }] };

  await change([
    { name: 'size', type: 'NUMBER' },
    stage(['New']),
    text('owner', { isRequired: true }),
  ]);
  await acme.ADMIN.did('updateRecord', { recordId, data });
  const { error } = await acme.ADMIN.mutate('createRecord', {
    entityTypeId,
    data: { stage: 'Old', owner: 'a' },
  });

  expect(await read()).toMatchObject({ data, outdatedFields: ['size', 'stage', 'owner'] });
  expect(await listData(acme.ADMIN, { entityTypeId, filter })).toEqual([data]);
  expect(error).toMatchObject({ reason: 'WRONG_TYPE', field: 'stage' });
});

test('every type filters and sorts over values of every other, and loses none', async () => {
  const values = ['text', '2026-13-45', '2026-01-31', 5, true, [1], { a: 1 }];
  const entityTypeId = await newType(acme.ADMIN, [{ name: 'x', type: 'JSON' }]);
  for (const x of values) await addRecord(acme.ADMIN, entityTypeId, { x });
  const filled = { TEXT: 3, SELECT: 3, NUMBER: 1, BOOLEAN: 1, DATE: 1, JSON: 7 };

  for (const [type, count] of Object.entries(filled)) {
    const fields = [{ name: 'x', type, options: type === 'SELECT' ? ['text'] : null }];
    await acme.ADMIN.did('updateEntityType', { entityTypeId, fields });
    const filter = { all: [{ field: 'x', operator: 'IS_NOT_EMPTY' }] };
    const orderBy = type === 'JSON' ? null : { field: 'x' };

    expect(await listData(acme.ADMIN, { entityTypeId, filter })).toHaveLength(count);
    expect(await listData(acme.ADMIN, { entityTypeId, orderBy, first: 3 })).toEqual(
      expect.arrayContaining(values.map((x) => ({ x }))),
    );
  }
});

test('an update of the name alone keeps the fields and the description', async () => {
  const input = { name: 'Before', description: 'Kept', fields: [text('a')] };
  const { entityType } = await acme.ADMIN.did('createEntityType', input, 'entityType { id }');

  const updated = await acme.ADMIN.did(
    'updateEntityType',
    { entityTypeId: entityType.id, name: 'After' },
    'entityType { name description fields { name type } }',
  );

  expect(updated.entityType).toEqual({ ...input, name: 'After' });
});

test('a name is taken in its own tenant only', async () => {
  await acme.ADMIN.did('createEntityType', { name: 'Deal', fields: DEAL });
  await globex.ADMIN.did('createEntityType', { name: 'Deal', fields: DEAL });
  const entityTypeId = await newType(acme.ADMIN);

  const refusals = [
    await acme.ADMIN.mutate('createEntityType', { name: 'deal', fields: DEAL }),
    await acme.ADMIN.mutate('updateEntityType', { entityTypeId, name: 'DEAL' }),
  ];

  for (const { error } of refusals) {
    expect(error).toMatchObject({ code: 'CONFLICT', reason: 'NAME_TAKEN' });
  }
});

test('an entity type can be deleted only once its records are', async () => {
  const { entityTypeId, recordId } = await withRecord([text('a')], { a: '1' });

  const { error } = await acme.ADMIN.mutate('deleteEntityType', { entityTypeId });
  await acme.ADMIN.did('deleteRecord', { recordId });
  await acme.ADMIN.did('deleteEntityType', { entityTypeId });
  const gone = await acme.ADMIN.mutate('createRecord', { entityTypeId, data: {} });

  expect(error).toMatchObject({ code: 'CONFLICT', reason: 'ENTITY_TYPE_IN_USE' });
  expect(gone.error).toMatchObject({ code: 'FORBIDDEN', reason: 'TENANT_MISMATCH' });
});
