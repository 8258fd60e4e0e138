import { randomUUID } from 'node:crypto';
import { addRecord, DEAL, newType, RECORDS } from '../records/support';
import { ADMINS, mutation, ROLES, type Cases, type Role } from '../support';

const WRITERS: Role[] = [...ADMINS, 'EDITOR', 'INTEGRATION'];

const newRecord = async (admin) => addRecord(admin, await newType(admin));

export const cases: Cases = {
  'Query.entityType': {
    roles: ROLES,
    operation: 'query ($id: ID!) { entityType(id: $id) { name fields { name } } }',
    variables: async ({ ADMIN }) => ({ id: await newType(ADMIN) }),
  },
  'Query.entityTypes': {
    roles: ROLES,
    operation: '{ entityTypes(first: 100) { totalCount nodes { id } } }',
    marker: ({ ADMIN }) => newType(ADMIN),
  },
  'Query.record': {
    roles: ROLES,
    operation: 'query ($id: ID!) { record(id: $id) { data entityType { name } } }',
    variables: async ({ ADMIN }) => ({ id: await newRecord(ADMIN) }),
  },
  'Query.records': {
    roles: ROLES,
    operation: RECORDS,
    async variables({ ADMIN }) {
      const entityTypeId = await newType(ADMIN);
      await addRecord(ADMIN, entityTypeId);
      return { entityTypeId };
    },
  },
  'Mutation.createEntityType': {
    roles: ADMINS,
    operation: mutation('createEntityType', 'entityType { tenant { id } }'),
    variables: () => ({ input: { name: randomUUID(), fields: DEAL } }),
    marker: ({ id }) => id,
  },
  'Mutation.updateEntityType': {
    roles: ADMINS,
    operation: mutation('updateEntityType', 'entityType { description }'),
    variables: async ({ ADMIN }) => ({
      input: { entityTypeId: await newType(ADMIN), description: 'Changed' },
    }),
  },
  'Mutation.deleteEntityType': {
    roles: ADMINS,
    operation: mutation('deleteEntityType', 'entityTypeId'),
    variables: async ({ ADMIN }) => ({ input: { entityTypeId: await newType(ADMIN) } }),
  },
  'Mutation.createRecord': {
    roles: WRITERS,
    operation: mutation('createRecord', 'record { data }'),
    variables: async ({ ADMIN }) => ({
      input: { entityTypeId: await newType(ADMIN), data: { name: 'Mill' } },
    }),
  },
  'Mutation.updateRecord': {
    roles: WRITERS,
    operation: mutation('updateRecord', 'record { data }'),
    variables: async ({ ADMIN }) => ({
      input: { recordId: await newRecord(ADMIN), data: { amount: 1 } },
    }),
  },
  'Mutation.deleteRecord': {
    roles: ADMINS,
    operation: mutation('deleteRecord', 'recordId'),
    variables: async ({ ADMIN }) => ({ input: { recordId: await newRecord(ADMIN) } }),
  },
};
