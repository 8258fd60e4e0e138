import { byOrdinal } from '../../../database/batching';
import type { DateInterval, WidgetAggregate, WidgetResult } from '../generated';
import {
  filterSql,
  Parameters,
  recordsSql,
  valueSql,
  type EntityType,
  type Field,
} from '../records';
import { batchedInTenant } from '../wall';
import type { Measure } from './entities';
import { fieldsOf } from './measures';

const MAX_GROUPS = 50;
/** Longer text is grouped by its start. */
const MAX_KEY_LENGTH = 200;

/** Keeps a statement well within the 65,535 parameters that it may have. */
const WIDGETS_PER_STATEMENT = 100;

const KEY_LENGTHS: Record<DateInterval, number> = { YEAR: 4, MONTH: 7, DAY: 10 };

/** Each aggregate over one group, and over all groups, those beyond the limit included. */
const FIGURES: Record<WidgetAggregate, readonly [string, string]> = {
  COUNT: ['count(*)', 'sum(count(*)) OVER ()'],
  SUM: ['coalesce(sum(amount), 0)', 'coalesce(sum(sum(amount)) OVER (), 0)'],
  AVERAGE: ['avg(amount)', 'sum(sum(amount)) OVER () / nullif(sum(count(amount)) OVER (), 0)'],
};

interface Question {
  readonly entityType: EntityType;
  readonly measure: Measure;
}

interface Group {
  readonly key: string | null;
  readonly value: string | null;
  readonly recordCount: number;
  readonly total: string | null;
  readonly totalCount: number;
}

type Numbered = Group & { readonly ordinal: string };

export const loadResult = batchedInTenant(async (db, questions: readonly Question[]) => {
  const rows: Numbered[] = [];
  for (let start = 0; start < questions.length; start += WIDGETS_PER_STATEMENT) {
    const parameters = new Parameters();
    const selects = questions.slice(start, start + WIDGETS_PER_STATEMENT).map(
      (question, index) =>
        `SELECT ${start + index + 1}::bigint AS ordinal, *
         FROM (${groupsSql(question, parameters)}) AS groups`,
    );
    const sql = `${selects.join(' UNION ALL ')} ORDER BY place`;
    rows.push(...(await db.query<Numbered[]>(sql, parameters.values)));
  }
  const groups = byOrdinal<Group>(questions, rows);
  return questions.map((question, index) => toResult(question, groups[index] ?? []));
});

/** One pass over the records gives the groups and the total, so they always add up. */
function groupsSql({ entityType, measure }: Question, parameters: Parameters): string {
  const { field, group } = fieldsOf(entityType, measure);
  const [value, total] = FIGURES[measure.aggregate];
  const order = group?.type === 'DATE' ? 'key DESC NULLS LAST' : `${value} DESC NULLS LAST, key`;
  return `SELECT key, ${value}::numeric AS value, count(*)::integer AS "recordCount",
      ${total} AS total, (sum(count(*)) OVER ())::integer AS "totalCount",
      row_number() OVER (ORDER BY ${order}) AS place
    FROM (
      SELECT ${group ? keySql(group, measure, parameters) : 'NULL::text'} COLLATE "C" AS key,
        ${field ? valueSql(field, parameters) : 'NULL::numeric'} AS amount
      FROM ${recordsSql(entityType, parameters)}
        AND ${filterSql(entityType, measure.filter, parameters)}
    ) AS measured
    GROUP BY key ORDER BY place LIMIT ${MAX_GROUPS + 1}`;
}

function keySql(group: Field, { dateInterval }: Measure, parameters: Parameters): string {
  const length = group.type === 'DATE' ? KEY_LENGTHS[dateInterval ?? 'MONTH'] : MAX_KEY_LENGTH;
  return `left((${valueSql(group, parameters)})::text, ${length})`;
}

function toResult({ entityType, measure }: Question, rows: readonly Group[]): WidgetResult {
  const groups = (measure.groupKey === null ? [] : rows.slice(0, MAX_GROUPS)).map(
    ({ key, value, recordCount }) => ({ key, value: toFloat(value), recordCount }),
  );
  const isByDate = fieldsOf(entityType, measure).group?.type === 'DATE';
  const ofNothing = measure.aggregate === 'AVERAGE' ? null : 0;
  return {
    value: rows[0] ? toFloat(rows[0].total) : ofNothing,
    recordCount: rows[0]?.totalCount ?? 0,
    groups: isByDate ? groups.reverse() : groups,
    hasMoreGroups: rows.length > MAX_GROUPS,
  };
}

function toFloat(decimal: string | null): number | null {
  return decimal !== null && Number.isFinite(Number(decimal)) ? Number(decimal) : null;
}
