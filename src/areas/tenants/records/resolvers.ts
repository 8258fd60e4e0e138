import type { Resolvers } from '../generated-resolvers';
import { loadTenant } from '../loaders';
import { decidedTenant } from '../standing';
import { createEntityType, deleteEntityType, updateEntityType } from './actions/entity-types';
import { createRecord, deleteRecord, updateRecord } from './actions/records';
import { entityTypeOf, listEntityTypes, listRecords, loadEntityType, loadRecord } from './loaders';
import { dataOf, outdatedFieldsOf, removedValuesOf } from './values';

export const resolvers: Resolvers = {
  Query: {
    entityType: (_, { id }, context) => loadEntityType(context.db, decidedTenant(context), id),
    entityTypes: (_, page, context) => listEntityTypes(context.db, decidedTenant(context), page),
    record: (_, { id }, context) => loadRecord(context.db, decidedTenant(context), id),
    records: (_, args, context) => listRecords(context.db, decidedTenant(context), args),
  },
  Mutation: {
    createEntityType: async (_, { input }, context) => ({
      entityType: await createEntityType(context, input),
    }),
    updateEntityType: async (_, { input }, context) => ({
      entityType: await updateEntityType(context, input),
    }),
    deleteEntityType: async (_, { input }, context) => ({
      entityTypeId: await deleteEntityType(context, input.entityTypeId),
    }),
    createRecord: async (_, { input }, context) => ({ record: await createRecord(context, input) }),
    updateRecord: async (_, { input }, context) => ({ record: await updateRecord(context, input) }),
    deleteRecord: async (_, { input }, context) => ({
      recordId: await deleteRecord(context, input.recordId),
    }),
  },
  EntityType: {
    tenant: ({ tenantId }, _, { db }) => loadTenant(db, tenantId),
  },
  Record: {
    entityType: (record, _, { db }) => entityTypeOf(db, record),
    data: async (record, _, { db }) => dataOf(await entityTypeOf(db, record), record),
    outdatedFields: async (record, _, { db }) =>
      outdatedFieldsOf(await entityTypeOf(db, record), record),
    removedValues: async (record, _, { db }) =>
      removedValuesOf(await entityTypeOf(db, record), record),
  },
};
