import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { EntityFieldType, RemovedValue } from '../generated';
import { badInput, countCharacters, storable } from '../../input';
import type { EntityType, Field, StoredRecord, Values } from './entities';
import { fieldNamed, refuseSystemField } from './fields';

const MAX_TEXT_LENGTH = 10_000;
const MAX_RECORD_BYTES = 64 * 1024;

type Value = Values[string];

const instant = z.iso
  .datetime({ offset: true })
  .transform((time) => new Date(time).toISOString())
  // An offset can carry an instant out of the years that have four digits, which sort as text.
  .pipe(z.string().regex(/^\d{4}-/));

const shortText = storable.refine((value) => countCharacters(value) <= MAX_TEXT_LENGTH);

/** What each type accepts, and how to tell a client so. */
const TYPES: Record<EntityFieldType, readonly [z.ZodType<Value>, string]> = {
  TEXT: [shortText, 'text of at most 10,000 characters'],
  SELECT: [shortText, 'text of at most 10,000 characters'],
  NUMBER: [z.number(), 'a number'],
  BOOLEAN: [z.boolean(), 'true or false'],
  DATE: [z.union([z.iso.date(), instant]), 'a date such as 2026-01-31 or 2026-01-31T09:30:00Z'],
  JSON: [z.custom<Value>((value) => value != null), 'a JSON value other than null'],
};

export function isOfType(type: EntityFieldType, value: unknown): boolean {
  return TYPES[type][0].safeParse(value).success;
}

/** A value of the field's type, in the form in which it is stored. */
export function readOfType({ name, type }: Field, value: unknown): Value {
  const [schema, expected] = TYPES[type];
  const result = schema.safeParse(value);
  if (!result.success) throw badInput(name, `must be ${expected}`, 'WRONG_TYPE');
  return result.data;
}

/** What a field may be set to. Null empties it. */
export function readValue(field: Field, value: unknown): Value | null {
  if (field.isRequired && isBlank(field, value)) {
    throw badInput(field.name, 'is required', 'REQUIRED_FIELD');
  }
  if (value == null) return null;
  if (!isOffered(field, value)) {
    const options = field.options.map((option) => `"${option}"`).join(', ');
    throw badInput(field.name, `must be one of ${options}`, 'WRONG_TYPE');
  }
  return readOfType(field, value);
}

function isBlank({ type }: Field, value: unknown): boolean {
  return value == null || (type === 'TEXT' && typeof value === 'string' && value.trim() === '');
}

function isOffered({ type, options }: Field, value: unknown): boolean {
  return type !== 'SELECT' || options.some((option) => option === value);
}

/** A client's `data`, as the field and the value of each of its entries. */
export function readData({ fields }: EntityType, data: unknown): Map<Field, unknown> {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw badInput('data', 'must be an object of values by field name');
  }
  Object.keys(data).forEach(refuseSystemField);
  return new Map(Object.entries(data).map(([name, value]) => [fieldNamed(fields, name), value]));
}

/** A value that comes back unchanged passes, so a client may send all that it has read. */
export function applyChanges(
  type: EntityType,
  before: Values,
  changes: ReadonlyMap<Field, unknown>,
): Values {
  const values = { ...before };
  for (const [field, given] of changes) {
    if (given != null && isDeepStrictEqual(given, before[field.key])) continue;
    const value = readValue(field, given);
    if (value === null) delete values[field.key];
    else values[field.key] = value;
  }
  checkSize(type, values);
  return values;
}

/** Removed fields do not count: nobody can empty them, and they must not freeze a record. */
function checkSize({ fields }: EntityType, values: Values): void {
  const json = JSON.stringify(fields.map(({ key }) => values[key]));
  if (Buffer.byteLength(json) > MAX_RECORD_BYTES) {
    throw badInput('data', 'must keep the record within 64 KB', 'RECORD_TOO_LARGE');
  }
}

/** A record's values by field name, as clients see them. */
export function dataOf({ fields }: EntityType, record: StoredRecord): Values {
  return Object.fromEntries(named(fields, record));
}

export function removedValuesOf(type: EntityType, record: StoredRecord): RemovedValue[] {
  return named(type.removedFields, record).map(([field, value]) => ({ field, value }));
}

function named(fields: readonly Field[], { fieldValues }: StoredRecord): [string, Value][] {
  return fields.flatMap(({ key, name }) => {
    const value = fieldValues[key];
    return value === undefined ? [] : [[name, value]];
  });
}

export function outdatedFieldsOf({ fields }: EntityType, record: StoredRecord): string[] {
  return fields
    .filter((field) => !fits(field, record.fieldValues[field.key]))
    .map(({ name }) => name);
}

function fits(field: Field, value: unknown): boolean {
  if (isBlank(field, value)) return !field.isRequired;
  return isOffered(field, value) && isOfType(field.type, value);
}
