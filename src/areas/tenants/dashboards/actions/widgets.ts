import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { UsherError } from '../../../../errors/usher-error';
import type { Context } from '../../context';
import type { AddWidgetInput, UpdateWidgetInput, WidgetQueryInput } from '../../generated';
import { badInput, line, readInput } from '../../../input';
import { holdEntityType, justDeleted } from '../../records';
import { decidedTenant } from '../../standing';
import { Widgets, type Measure, type Widget } from '../entities';
import { loadWidget, loadWidgets } from '../loaders';
import { readMeasure } from '../measures';
import { beginChange } from './dashboards';

const MAX_WIDGETS = 20;

const LAYOUT = { title: line(100), position: z.number().min(0) };

export async function addWidget(context: Context, input: AddWidgetInput): Promise<Widget> {
  const { tenantId, id: dashboardId } = await beginChange(context, input.dashboardId);
  const others = await loadWidgets(context.db, tenantId, dashboardId);
  if (others.length >= MAX_WIDGETS) {
    const message = `A dashboard holds at most ${MAX_WIDGETS} widgets.`;
    throw new UsherError('CONFLICT', 'DASHBOARD_FULL', message);
  }
  const widget: Widget = {
    ...readInput(LAYOUT, { ...input, position: others.length }),
    ...(await measureOf(context, input.query)),
    id: randomUUID(),
    tenantId,
    dashboardId,
    chart: input.chart ?? null,
  };
  await context.db.insert(Widgets, widget);
  return place(context, widget, others);
}

export async function updateWidget(context: Context, input: UpdateWidgetInput): Promise<Widget> {
  if (input.query === null) throw badInput('query', 'must not be null');
  const { widget, others } = await holdWidget(context, input.widgetId);
  const changes = {
    ...readInput(LAYOUT, { ...widget, ...input }),
    ...(input.query && (await measureOf(context, input.query))),
    chart: input.chart === undefined ? widget.chart : input.chart,
  };
  await context.db.update(Widgets, { tenantId: widget.tenantId, id: widget.id }, changes);
  return place(context, { ...widget, ...changes }, others);
}

export async function removeWidget(context: Context, widgetId: string): Promise<string> {
  const { tenantId, id } = (await holdWidget(context, widgetId)).widget;
  await context.db.delete(Widgets, { tenantId, id });
  return id;
}

async function holdWidget(
  context: Context,
  widgetId: string,
): Promise<{ widget: Widget; others: Widget[] }> {
  const found = await loadWidget(context.db, decidedTenant(context), widgetId);
  if (!found) throw justDeleted('widget');
  const { tenantId, id } = await beginChange(context, found.dashboardId);
  const widgets = await loadWidgets(context.db, tenantId, id);
  const widget = widgets.find((candidate) => candidate.id === found.id);
  if (!widget) throw justDeleted('widget');
  return { widget, others: widgets.filter((other) => other !== widget) };
}

async function measureOf(context: Context, query: WidgetQueryInput): Promise<Measure> {
  const type = await holdEntityType(context.db, decidedTenant(context), query.entityTypeId);
  return readMeasure(type, query);
}

/** Puts a widget at its position among the others, and numbers them all. */
async function place({ db }: Context, widget: Widget, others: readonly Widget[]): Promise<Widget> {
  const position = Math.min(widget.position, others.length);
  const ids = others.toSpliced(position, 0, widget).map(({ id }) => id);
  await db.query(
    `UPDATE widgets SET position = array_position($2::uuid[], id) - 1
     WHERE tenant_id = $1 AND id = ANY($2)`,
    [widget.tenantId, ids],
  );
  return { ...widget, position };
}
