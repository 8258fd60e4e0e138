import { fieldNamed, recordWritten, setFieldQuietly } from '../../../../src/areas/tenants/records';
import { useServer } from '../../../support/server';
import { newTenant } from '../support';
import { addRecord, listData, newType } from './support';

const server = useServer();

const react = jest.fn();
let admin;
beforeAll(async () => {
  admin = (await newTenant(server)).ADMIN;
  server.server.core.services.reactions.push(recordWritten.on(react));
});
afterEach(() => react.mockReset());

function setStage(value) {
  return (context, { record, entityType }) => {
    const { key } = fieldNamed(entityType.fields, 'stage');
    return setFieldQuietly(context, entityType, record.id, { key, value });
  };
}

test('reactions hear of a creation and a change, but not of an update that changes nothing', async () => {
  const recordId = await addRecord(admin, await newType(admin), { name: 'a' });

  await admin.did('updateRecord', { recordId, data: { name: 'b' } });
  await admin.did('updateRecord', { recordId, data: { name: 'b', amount: null } });

  expect(react.mock.calls.map(([, { change }]) => change)).toEqual(['created', 'updated']);
});

test('what a reaction sets is in the answer, and sets off no reaction', async () => {
  react.mockImplementation(setStage('Won'));
  const input = { entityTypeId: await newType(admin), data: { name: 'a' } };

  const { record } = await admin.did('createRecord', input, 'record { data }');

  expect(record.data).toEqual({ name: 'a', stage: 'Won' });
  expect(react).toHaveBeenCalledTimes(1);
});

test('what a reaction sets is validated, and its failure undoes the write', async () => {
  react.mockImplementation(setStage('Unknown'));
  const entityTypeId = await newType(admin);

  const { error } = await admin.mutate('createRecord', { entityTypeId, data: { name: 'a' } });

  expect(error).toMatchObject({ reason: 'WRONG_TYPE', field: 'stage' });
  expect(await listData(admin, { entityTypeId })).toEqual([]);
});
