import { table } from '../../../database/table';
import type { EntityFieldType } from '../generated';

export interface Field {
  /** What values, widgets and rules know it by. It outlasts a rename, and is never used again. */
  readonly key: string;
  readonly name: string;
  readonly type: EntityFieldType;
  readonly isRequired: boolean;
  readonly options: readonly string[];
}

export interface EntityType {
  readonly id: string;
  readonly tenantId: string;
  readonly name: string;
  readonly description: string | null;
  readonly fields: readonly Field[];
  /** The latest first. Records keep their values for these. */
  readonly removedFields: readonly Field[];
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

export const EntityTypes = table<EntityType>('entity_types', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  name: 'text',
  description: { type: 'text', nullable: true },
  fields: 'jsonb',
  removedFields: 'jsonb',
  createdAt: 'timestamptz',
  updatedAt: 'timestamptz',
});

/** By field key. An empty field has no entry, so no value is null. */
export type Values = Readonly<Record<string, NonNullable<unknown>>>;

export interface StoredRecord {
  readonly id: string;
  readonly tenantId: string;
  readonly entityTypeId: string;
  readonly fieldValues: Values;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

export const Records = table<StoredRecord>('records', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  entityTypeId: 'uuid',
  fieldValues: 'jsonb',
  createdAt: 'timestamptz',
  updatedAt: 'timestamptz',
});
