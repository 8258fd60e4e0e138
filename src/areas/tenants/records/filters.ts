import { z } from 'zod';
import type {
  EntityFieldType,
  RecordCondition,
  RecordConditionInput,
  RecordFilter,
  RecordFilterInput,
  RecordOperator,
} from '../generated';
import { badInput, readInput, text } from '../../input';
import { columnAt, columnNamed, nameAt } from './columns';
import type { EntityType, Field, Values } from './entities';
import { isOfType, readOfType } from './values';

const MAX_CONDITIONS = 20;
const MAX_CHOICES = 100;

export interface Condition {
  readonly key: string;
  readonly operator: RecordOperator;
  readonly value?: Values[string];
}

/** A checked filter, as JSON that can be stored. It knows fields by key, and so follows renames. */
export interface Filter {
  readonly all?: readonly Condition[];
  readonly any?: readonly Condition[];
  readonly search?: string;
}

const ORDERED = ['NUMBER', 'DATE'] as const;

/** The operators that only some types have. */
const TYPES_OF: Partial<Record<RecordOperator, readonly EntityFieldType[]>> = {
  ONE_OF: ['TEXT', 'SELECT', 'NUMBER'],
  CONTAINS: ['TEXT', 'SELECT', 'JSON'],
  LESS_THAN: ORDERED,
  AT_MOST: ORDERED,
  GREATER_THAN: ORDERED,
  AT_LEAST: ORDERED,
};

const hasOperator = ({ type }: Field, operator: RecordOperator): boolean =>
  TYPES_OF[operator]?.includes(type) ?? true;

const takesValue = (operator: RecordOperator): boolean =>
  operator !== 'IS_EMPTY' && operator !== 'IS_NOT_EMPTY';

export const searchText = text(200).nullish();

const conditions = z
  .array(z.custom<RecordConditionInput>())
  .min(1, 'must not be empty')
  .max(MAX_CONDITIONS, `must have at most ${MAX_CONDITIONS} conditions`)
  .nullish();

const PARTS = { all: conditions, any: conditions, search: searchText };

/** Nothing empty passes, because it would match every record. `name` is the input's, for errors. */
export function readFilter(type: EntityType, input: RecordFilterInput, name = 'filter'): Filter {
  const { all, any, search } = readInput(PARTS, input);
  if (!all && !any && !search) throw badInput(name, 'must have "all", "any" or "search"');
  return {
    all: all?.map((condition) => readCondition(type, condition)),
    any: any?.map((condition) => readCondition(type, condition)),
    search: search ?? undefined,
  };
}

function readCondition(type: EntityType, input: RecordConditionInput): Condition {
  const { operator, value } = input;
  const field = columnNamed(type, input.field);
  const { key, name } = field;
  if (!hasOperator(field, operator)) {
    throw badInput(name, `is a ${field.type} field, which has no ${operator}`);
  }
  if (!takesValue(operator)) {
    if (value != null) throw badInput(name, `takes no value with ${operator}`);
    return { key, operator };
  }
  if (value == null || value === '' || (operator === 'CONTAINS' && isHollow(value))) {
    throw badInput(name, `needs a value with ${operator}. To find empty fields, use IS_EMPTY`);
  }
  if (operator !== 'ONE_OF') return { key, operator, value: readOfType(field, value) };
  if (!Array.isArray(value) || value.length === 0 || value.length > MAX_CHOICES) {
    throw badInput(name, `needs a list of 1 to ${MAX_CHOICES} values with ONE_OF`);
  }
  return { key, operator, value: value.map((choice) => readOfType(field, choice)) };
}

function isHollow(value: NonNullable<unknown>): boolean {
  return typeof value === 'object' && Object.keys(value).length === 0;
}

/** The field that a condition tests, unless a change to the entity type has outdated it. */
export function testedField(type: EntityType, condition: Condition): Field | undefined {
  const { key, operator, value } = condition;
  const field = columnAt(type, key);
  if (!field || !hasOperator(field, operator)) return undefined;
  if (!takesValue(operator)) return field;
  const values: unknown[] = operator === 'ONE_OF' && Array.isArray(value) ? value : [value];
  return values.every((each) => isOfType(field.type, each)) ? field : undefined;
}

export function isFilterOutdated(type: EntityType, { all = [], any = [] }: Filter): boolean {
  return [...all, ...any].some((condition) => !testedField(type, condition));
}

/** A stored filter as the GraphQL type `RecordFilter`. */
export function describeFilter(type: EntityType, { all, any, search }: Filter): RecordFilter {
  const describe = (condition: Condition): RecordCondition => ({
    field: nameAt(type, condition.key),
    operator: condition.operator,
    value: condition.value,
    isOutdated: !testedField(type, condition),
  });
  return { all: all?.map(describe), any: any?.map(describe), search };
}
