import { table } from '../../../database/table';
import type { DateInterval, WidgetAggregate, WidgetChart } from '../generated';
import type { Filter } from '../records/filters';

export interface Dashboard {
  readonly id: string;
  readonly tenantId: string;
  readonly name: string;
  readonly description: string | null;
  readonly isPublic: boolean;
  readonly allowGlobal: boolean;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

export const Dashboards = table<Dashboard>('dashboards', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  name: 'text',
  description: { type: 'text', nullable: true },
  isPublic: 'boolean',
  allowGlobal: 'boolean',
  createdAt: 'timestamptz',
  updatedAt: 'timestamptz',
});

/** What a widget computes. It knows fields by key, and so follows renames. */
export interface Measure {
  readonly entityTypeId: string;
  readonly aggregate: WidgetAggregate;
  readonly fieldKey: string | null;
  readonly groupKey: string | null;
  readonly dateInterval: DateInterval | null;
  readonly filter: Filter | null;
}

export interface Widget extends Measure {
  readonly id: string;
  readonly tenantId: string;
  readonly dashboardId: string;
  readonly position: number;
  readonly title: string;
  /** Null leaves it to what the widget computes. */
  readonly chart: WidgetChart | null;
}

export const Widgets = table<Widget>('widgets', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  dashboardId: 'uuid',
  position: 'integer',
  title: 'text',
  chart: { type: 'text', nullable: true },
  entityTypeId: 'uuid',
  aggregate: 'text',
  fieldKey: { type: 'text', nullable: true },
  groupKey: { type: 'text', nullable: true },
  dateInterval: { type: 'text', nullable: true },
  filter: { type: 'jsonb', nullable: true },
});
