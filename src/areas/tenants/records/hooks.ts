import { Hook } from '../../hook';
import type { EntityType, StoredRecord } from './entities';

export interface RecordWrite {
  readonly change: 'created' | 'updated';
  readonly record: StoredRecord;
  readonly entityType: EntityType;
}

/** A client has written a record, which is locked. An update that changes nothing does not count. */
export const recordWritten = new Hook<RecordWrite>();
