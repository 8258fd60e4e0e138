import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Context } from '../../context';
import type { CreateDashboardInput, UpdateDashboardInput } from '../../generated';
import { line, readInput, text } from '../../../input';
import { fileAbout } from '../../filing';
import { justDeleted } from '../../records';
import { enterDecidedTenant } from '../../standing';
import { Dashboards, type Dashboard } from '../entities';
import { lockDashboard } from '../loaders';

const SETTINGS = {
  name: line(100),
  description: text(1000).nullable(),
  isPublic: z.boolean(),
  allowGlobal: z.boolean(),
};

export async function createDashboard(
  context: Context,
  input: CreateDashboardInput,
): Promise<Dashboard> {
  const now = new Date();
  const dashboard: Dashboard = {
    ...readInput(SETTINGS, { description: null, allowGlobal: false, ...input }),
    id: randomUUID(),
    tenantId: await enterDecidedTenant(context),
    createdAt: now,
    updatedAt: now,
  };
  await context.db.insert(Dashboards, dashboard);
  fileAbout(context.trail, dashboard.tenantId, 'dashboard', dashboard.id);
  return dashboard;
}

export async function updateDashboard(
  context: Context,
  input: UpdateDashboardInput,
): Promise<Dashboard> {
  const before = await beginChange(context, input.dashboardId);
  const settings = readInput(SETTINGS, { ...before, ...input });
  await context.db.update(Dashboards, { tenantId: before.tenantId, id: before.id }, settings);
  return { ...before, ...settings };
}

export async function deleteDashboard(context: Context, dashboardId: string): Promise<string> {
  const { tenantId, id } = await beginChange(context, dashboardId);
  await context.db.delete(Dashboards, { tenantId, id });
  return id;
}

/** Holds a dashboard, so that changes to it and its widgets come one at a time, and dates it. */
export async function beginChange(context: Context, dashboardId: string): Promise<Dashboard> {
  const tenantId = await enterDecidedTenant(context);
  const dashboard = await lockDashboard(context.db, tenantId, dashboardId);
  if (!dashboard) throw justDeleted('dashboard');
  const updatedAt = new Date();
  await context.db.update(Dashboards, { tenantId, id: dashboard.id }, { updatedAt });
  fileAbout(context.trail, tenantId, 'dashboard', dashboard.id);
  return { ...dashboard, updatedAt };
}
