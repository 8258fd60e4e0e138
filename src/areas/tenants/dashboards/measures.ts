import type { WidgetChart, WidgetQueryInput } from '../generated';
import { badInput } from '../../input';
import {
  columnAt,
  columnNamed,
  describeFilter,
  isFilterOutdated,
  nameAt,
  readFilter,
  type EntityType,
  type Field,
} from '../records';
import type { Measure, Widget } from './entities';
import type { WidgetQuery } from './models';

const isSummable = (field?: Field): field is Field => field?.type === 'NUMBER';
const isGroupable = (field?: Field): field is Field => field !== undefined && field.type !== 'JSON';

export function readMeasure(type: EntityType, input: WidgetQueryInput): Measure {
  const { aggregate, interval, filter } = input;
  if ((aggregate === 'COUNT') !== (input.field == null)) {
    throw badInput(
      'field',
      `${aggregate === 'COUNT' ? 'is not for' : 'is needed for'} ${aggregate}`,
    );
  }
  const field = input.field == null ? undefined : columnNamed(type, input.field);
  if (input.field != null && !isSummable(field)) {
    throw badInput(input.field, `must be a NUMBER field for ${aggregate}`);
  }
  const group = input.groupBy == null ? undefined : columnNamed(type, input.groupBy);
  if (input.groupBy != null && !isGroupable(group)) {
    throw badInput(input.groupBy, 'is a JSON field, which makes no groups');
  }
  const isByDate = group?.type === 'DATE';
  if (interval && !isByDate) throw badInput('interval', 'needs a DATE field in "groupBy"');
  return {
    entityTypeId: type.id,
    aggregate,
    fieldKey: field?.key ?? null,
    groupKey: group?.key ?? null,
    dateInterval: isByDate ? (interval ?? 'MONTH') : null,
    filter: filter ? readFilter(type, filter) : null,
  };
}

/** A measure's fields as they are now. One that no longer fits is left out, and reads as empty. */
export function fieldsOf(type: EntityType, measure: Measure): { field?: Field; group?: Field } {
  const field = columnAt(type, measure.fieldKey);
  const group = columnAt(type, measure.groupKey);
  return {
    field: isSummable(field) ? field : undefined,
    group: isGroupable(group) ? group : undefined,
  };
}

export function describeMeasure(entityType: EntityType, measure: Measure): WidgetQuery {
  const { aggregate, fieldKey, groupKey, dateInterval, filter } = measure;
  const { field, group } = fieldsOf(entityType, measure);
  return {
    entityType,
    aggregate,
    field: fieldKey && nameAt(entityType, fieldKey),
    groupBy: groupKey && nameAt(entityType, groupKey),
    interval: group?.type === 'DATE' ? (dateInterval ?? 'MONTH') : null,
    filter: filter && describeFilter(entityType, filter),
    isOutdated:
      (fieldKey !== null && !field) ||
      (groupKey !== null && !group) ||
      (filter !== null && isFilterOutdated(entityType, filter)),
  };
}

export function chartOf({ chart, groupKey, dateInterval }: Widget): WidgetChart {
  if (chart) return chart;
  if (groupKey === null) return 'NUMBER';
  return dateInterval ? 'LINE' : 'BAR';
}
