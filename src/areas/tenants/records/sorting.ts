import { z } from 'zod';
import { orderByTime, type Order } from '../../../database/paging';
import type { RecordOrderInput } from '../generated';
import { badInput, storable } from '../../input';
import { columnNamed, isTime, TIME_COLUMNS, valueSql, type Parameters, type Time } from './columns';
import type { EntityType, Field, StoredRecord } from './entities';
import { sqlTypeOf } from './matching';

/** Text is sorted by its start, which keeps cursors short. */
const SORTED_LENGTH = 200;

export type SortedRecord = StoredRecord & { readonly sortKey: unknown };
type Key = readonly [unknown, string];

interface Clauses {
  readonly sortKey: string;
  /** Holds for the records after the cursor. */
  readonly follows: string;
  readonly orderBy: string;
}

export interface Sorting {
  readonly order: Order<SortedRecord, Key>;
  readonly sql: (after: Key | null, parameters: Parameters) => Clauses;
}

export function readSorting(type: EntityType, input?: RecordOrderInput | null): Sorting {
  const field = columnNamed(type, input?.field ?? 'createdAt');
  if (field.type === 'JSON') throw badInput(field.name, 'is a JSON field, which has no order');
  const isAscending = input?.direction === 'ASC';
  const way = isAscending ? { direction: 'ASC', beyond: '>' } : { direction: 'DESC', beyond: '<' };
  // With the field's type in its name, a cursor from before a retyping is refused, not misread.
  const name = ['records', type.id, field.key, field.type, way.direction].join(' ');
  return isTime(field.key) ? byTime(name, field.key, way) : byField(name, field, way);
}

interface Way {
  readonly direction: string;
  readonly beyond: string;
}

/** In the very form of an index, so that a page reads no more rows than it returns. */
function byTime(name: string, time: Time, { direction, beyond }: Way): Sorting {
  const column = TIME_COLUMNS[time];
  return {
    order: orderByTime<SortedRecord>(name, (record) => [record[time], record.id]),
    sql: (after, parameters) => ({
      sortKey: column,
      follows: after
        ? `(${column}, records.id) ${beyond}
           (${parameters.add(after[0], 'timestamptz')}, ${parameters.add(after[1], 'uuid')})`
        : 'true',
      orderBy: `${column} ${direction}, records.id ${direction}`,
    }),
  };
}

const decimal = z.string().regex(/^-?\d{1,400}(\.\d{1,400})?$/);

function byField(name: string, field: Field, { direction, beyond }: Way): Sorting {
  const isText = field.type === 'TEXT' || field.type === 'SELECT';
  const sortKey = field.type === 'NUMBER' ? decimal : storable;
  return {
    order: {
      name,
      key: z.tuple([sortKey.nullable(), z.guid()]),
      keyOf: (record) => [record.sortKey, record.id],
    },
    sql(after, parameters) {
      const value = valueSql(field, parameters);
      const key = isText ? `lower(left(${value}, ${SORTED_LENGTH}))` : `(${value})`;
      const follows = ([last, lastId]: Key): string => {
        const id = parameters.add(lastId, 'uuid');
        if (last === null) return `(${key} IS NULL AND records.id ${beyond} ${id})`;
        const cursor = `(${parameters.add(last, sqlTypeOf(field))}, ${id})`;
        return `(${key} IS NULL OR (${key}, records.id) ${beyond} ${cursor})`;
      };
      return {
        sortKey: key,
        follows: after ? follows(after) : 'true',
        orderBy: `"sortKey" ${direction} NULLS LAST, records.id ${direction}`,
      };
    },
  };
}
