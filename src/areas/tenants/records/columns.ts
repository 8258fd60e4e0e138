import type { EntityType, Field } from './entities';
import { fieldNamed } from './fields';

/** The parameters of one statement. Whatever a client wrote reaches SQL through `add` alone. */
export class Parameters {
  readonly values: unknown[] = [];

  add(value: unknown, type: string): string {
    return `$${this.values.push(value)}::${type}`;
  }
}

/** A record's own times, which filters, orders and groups read like fields. */
export const TIME_COLUMNS = { createdAt: 'records.created_at', updatedAt: 'records.updated_at' };

export type Time = keyof typeof TIME_COLUMNS;

export function isTime(key: string): key is Time {
  return Object.hasOwn(TIME_COLUMNS, key);
}

const TIMES = Object.keys(TIME_COLUMNS).map((name): Field => ({
  key: name,
  name,
  type: 'DATE',
  isRequired: true,
  options: [],
}));

export function columnNamed({ fields }: EntityType, name: string): Field {
  return fieldNamed([...fields, ...TIMES], name);
}

/** Nothing for a field that was removed. */
export function columnAt({ fields }: EntityType, key: string | null): Field | undefined {
  return [...fields, ...TIMES].find((field) => field.key === key);
}

/** The name that a key has now, or had when its field was removed. */
export function nameAt(type: EntityType, key: string): string {
  return (
    (columnAt(type, key) ?? type.removedFields.find((field) => field.key === key))?.name ?? key
  );
}

const DATE = String.raw`^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(T\d\d:\d\d:\d\d\.\d{3}Z)?$`;

/**
 * A field of the row `records` in SQL. It is null where the value is of another type, and no cast
 * in it can fail, so a retyped field never breaks a statement. A date is text that sorts by time.
 */
export function valueSql({ key, type }: Field, parameters: Parameters): string {
  if (isTime(key)) {
    const time = TIME_COLUMNS[key];
    return `to_char(${time} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') COLLATE "C"`;
  }
  const json = `(records.field_values -> ${parameters.add(key, 'text')})`;
  const text = `(${json} #>> '{}')`;
  switch (type) {
    case 'TEXT':
    case 'SELECT':
      return `CASE WHEN jsonb_typeof(${json}) = 'string' THEN nullif(${text}, '') END`;
    case 'NUMBER':
      return `CASE WHEN jsonb_typeof(${json}) = 'number' THEN ${json}::numeric END`;
    case 'BOOLEAN':
      return `CASE WHEN jsonb_typeof(${json}) = 'boolean' THEN ${text} END`;
    case 'DATE':
      return `CASE WHEN ${text} ~ '${DATE}' THEN left(${text} || 'T00:00:00.000Z', 24) END COLLATE "C"`;
    case 'JSON':
      return json;
  }
}

/** The records of an entity type, as a FROM clause to which `AND …` can be added. */
export function recordsSql({ tenantId, id }: EntityType, parameters: Parameters): string {
  return `records WHERE records.tenant_id = ${parameters.add(tenantId, 'uuid')}
    AND records.entity_type_id = ${parameters.add(id, 'uuid')}`;
}
