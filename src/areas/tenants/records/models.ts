export type { EntityType, StoredRecord as Record } from './entities';
