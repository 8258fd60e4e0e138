export type { EntityType, StoredRecord as TenantRecord } from './entities';
