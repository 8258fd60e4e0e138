import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Context } from '../../context';
import type { CreateRecordInput, UpdateRecordInput } from '../../generated';
import { badInput } from '../../../input';
import { fileAbout } from '../../filing';
import { enterDecidedTenant } from '../../standing';
import { nameAt } from '../columns';
import { Records, type EntityType, type Field, type StoredRecord } from '../entities';
import { recordWritten, type RecordWrite } from '../hooks';
import { holdEntityType, holdRecord } from '../loaders';
import { applyChanges, readData } from '../values';

export async function createRecord(
  context: Context,
  input: CreateRecordInput,
): Promise<StoredRecord> {
  const tenantId = await enterDecidedTenant(context);
  const entityType = await holdEntityType(context.db, tenantId, input.entityTypeId);
  const given = readData(entityType, input.data);
  // Each field takes part, so that a required one is missed.
  const everyField = new Map(entityType.fields.map((field) => [field, given.get(field)]));
  const now = new Date();
  const record: StoredRecord = {
    id: randomUUID(),
    tenantId,
    entityTypeId: entityType.id,
    fieldValues: applyChanges(entityType, {}, everyField),
    createdAt: now,
    updatedAt: now,
  };
  await context.db.insert(Records, record);
  fileAbout(context.trail, tenantId, 'record', record.id);
  return tellOf(context, { change: 'created', record, entityType });
}

export async function updateRecord(
  context: Context,
  input: UpdateRecordInput,
): Promise<StoredRecord> {
  const before = await beginChange(context, input.recordId);
  const entityType = await holdEntityType(context.db, before.tenantId, before.entityTypeId);
  const record = await store(context, entityType, before, readData(entityType, input.data));
  return record === before ? before : tellOf(context, { change: 'updated', record, entityType });
}

export async function deleteRecord(context: Context, recordId: string): Promise<string> {
  const { tenantId, id } = await beginChange(context, recordId);
  await context.db.delete(Records, { tenantId, id });
  return id;
}

/**
 * Sets one field, known by its key, without running `recordWritten`. The transaction must have
 * entered the tenant. A value that no longer fits is a `BAD_USER_INPUT`, and leaves it usable.
 */
export async function setFieldQuietly(
  context: Context,
  entityType: EntityType,
  recordId: string,
  { key, value }: { readonly key: string; readonly value: unknown },
): Promise<StoredRecord> {
  const field = entityType.fields.find((candidate) => candidate.key === key);
  if (!field) throw badInput(nameAt(entityType, key), 'has been removed', 'UNKNOWN_FIELD');
  const record = await holdRecord(context.db, entityType.tenantId, recordId);
  if (record.entityTypeId !== entityType.id)
    throw badInput('recordId', 'is of another entity type');
  return store(context, entityType, record, new Map([[field, value]]));
}

async function beginChange(context: Context, id: string): Promise<StoredRecord> {
  const record = await holdRecord(context.db, await enterDecidedTenant(context), id);
  fileAbout(context.trail, record.tenantId, 'record', record.id);
  return record;
}

/** Gives the same object back if nothing changes. */
async function store(
  { db }: Context,
  entityType: EntityType,
  record: StoredRecord,
  changes: ReadonlyMap<Field, unknown>,
): Promise<StoredRecord> {
  const fieldValues = applyChanges(entityType, record.fieldValues, changes);
  if (isDeepStrictEqual(fieldValues, record.fieldValues)) return record;
  const { tenantId, id } = record;
  const updatedAt = new Date();
  await db.update(Records, { tenantId, id }, { fieldValues, updatedAt });
  return { ...record, fieldValues, updatedAt };
}

/** Gives the record as the reactions have left it. */
async function tellOf(context: Context, write: RecordWrite): Promise<StoredRecord> {
  await recordWritten.run(context, write);
  return holdRecord(context.db, write.record.tenantId, write.record.id);
}
