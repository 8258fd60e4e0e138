import type { Feature } from '../../area';
import { locatorOf } from '../locators';
import { seedRecords } from './demo';
import { EntityTypes, Records } from './entities';
import { loadEntityType, loadRecord } from './loaders';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const records: Feature<Context> = {
  name: 'records',
  resolvers,
  entities: [EntityTypes, Records],
  locators: { entityType: locatorOf(loadEntityType), record: locatorOf(loadRecord) },
  seed: seedRecords,
};

export { setFieldQuietly } from './actions/records';
export { columnAt, columnNamed, nameAt, Parameters, recordsSql, valueSql } from './columns';
export { findDemoType } from './demo';
export type { EntityType, Field, StoredRecord } from './entities';
export { fieldNamed } from './fields';
export { describeFilter, isFilterOutdated, readFilter, searchText, type Filter } from './filters';
export { recordWritten, type RecordWrite } from './hooks';
export {
  entityTypeOf,
  holdEntityType,
  holdRecord,
  justDeleted,
  loadEntityType,
  loadRecord,
} from './loaders';
export { containsSql, filterSql, recordMatches } from './matching';
export { dataOf, readValue } from './values';
