import type { EntityManager } from 'typeorm';
import { Parameters, valueSql } from './columns';
import type { EntityType, Field, StoredRecord } from './entities';
import { testedField, type Condition, type Filter } from './filters';

const COMPARISONS = {
  EQUALS: '=',
  NOT_EQUALS: 'IS DISTINCT FROM',
  LESS_THAN: '<',
  AT_MOST: '<=',
  GREATER_THAN: '>',
  AT_LEAST: '>=',
};

/** A filter over the row `records`. It is in brackets, so no OR escapes the conditions beside it. */
export function filterSql(type: EntityType, filter: Filter | null, parameters: Parameters): string {
  const { all = [], any, search } = filter ?? {};
  const test = (condition: Condition): string => conditionSql(type, condition, parameters);
  const parts = all.map(test);
  if (any) parts.push(anyOf(any.map(test)));
  if (search) {
    const texts = type.fields.filter((field) => field.type === 'TEXT' || field.type === 'SELECT');
    parts.push(anyOf(texts.map(({ key }) => test({ key, operator: 'CONTAINS', value: search }))));
  }
  return `(${['true', ...parts].join(' AND ')})`;
}

function anyOf(tests: readonly string[]): string {
  return `(${['false', ...tests].join(' OR ')})`;
}

function conditionSql(type: EntityType, condition: Condition, parameters: Parameters): string {
  const field = testedField(type, condition);
  if (!field) return 'false';
  const { operator, value } = condition;
  const stored = `(${valueSql(field, parameters)})`;
  switch (operator) {
    case 'IS_EMPTY':
      return `${stored} IS NULL`;
    case 'IS_NOT_EMPTY':
      return `${stored} IS NOT NULL`;
    case 'ONE_OF':
      return `${stored} = ANY(${parameters.add(value, `${sqlTypeOf(field)}[]`)})`;
    case 'CONTAINS': {
      const part = operandSql(field, value, parameters);
      return field.type === 'JSON' ? `${stored} @> ${part}` : containsSql(stored, part);
    }
    default: {
      const operand = operandSql(field, value, parameters);
      // An instant is cut to the length of a day that it is compared with.
      const compared = field.type === 'DATE' ? `left(${stored}, length(${operand}))` : stored;
      return `${compared} ${COMPARISONS[operator]} ${operand}`;
    }
  }
}

export function containsSql(whole: string, part: string): string {
  return `strpos(lower(${whole}), lower(${part})) > 0`;
}

export function sqlTypeOf({ type }: Field): string {
  if (type === 'JSON') return 'jsonb';
  return type === 'NUMBER' ? 'numeric' : 'text';
}

function operandSql(field: Field, value: unknown, parameters: Parameters): string {
  return parameters.add(field.type === 'JSON' ? JSON.stringify(value) : value, sqlTypeOf(field));
}

/** Whether a record passes a filter. It runs the SQL that lists run, so the two cannot disagree. */
export async function recordMatches(
  db: EntityManager,
  type: EntityType,
  record: StoredRecord,
  filter: Filter,
): Promise<boolean> {
  const parameters = new Parameters();
  const rows = await db.query<unknown[]>(
    `SELECT FROM (
       SELECT ${parameters.add(JSON.stringify(record.fieldValues), 'jsonb')} AS field_values,
         ${parameters.add(record.createdAt, 'timestamptz')} AS created_at,
         ${parameters.add(record.updatedAt, 'timestamptz')} AS updated_at
     ) AS records WHERE ${filterSql(type, filter, parameters)}`,
    parameters.values,
  );
  return rows.length > 0;
}
