import { z } from 'zod';
import type { Resolvers } from '../generated-resolvers';
import { readInput } from '../../input';
import { loadTenant } from '../loaders';
import { entityTypeOf } from '../records';
import { decidedTenant } from '../standing';
import { createDashboard, deleteDashboard, updateDashboard } from './actions/dashboards';
import { addWidget, removeWidget, updateWidget } from './actions/widgets';
import { loadResult } from './aggregates';
import { listDashboards } from './lists';
import { findDashboard, widgetsOf } from './loaders';
import { chartOf, describeMeasure } from './measures';

export const resolvers: Resolvers = {
  Query: {
    dashboard: (_, { id }, context) => findDashboard(context.db, decidedTenant(context), id),
    async dashboards(_, args, context, info) {
      const held = await context.services.authorizer.capabilities(context, {
        scope: 'tenant',
        info,
      });
      return listDashboards(context, held, args);
    },
  },
  Mutation: {
    createDashboard: async (_, { input }, context) => ({
      dashboard: await createDashboard(context, input),
    }),
    updateDashboard: async (_, { input }, context) => ({
      dashboard: await updateDashboard(context, input),
    }),
    deleteDashboard: async (_, { input }, context) => ({
      dashboardId: await deleteDashboard(context, input.dashboardId),
    }),
    addWidget: async (_, { input }, context) => ({ widget: await addWidget(context, input) }),
    updateWidget: async (_, { input }, context) => ({ widget: await updateWidget(context, input) }),
    removeWidget: async (_, { input }, context) => ({
      widgetId: await removeWidget(context, input.widgetId),
    }),
  },
  Dashboard: {
    tenant: ({ tenantId }, _, { db }) => loadTenant(db, tenantId),
    async widgets(dashboard, args, context) {
      const { first } = readInput({ first: z.number().min(0) }, args);
      return (await widgetsOf(context.db, decidedTenant(context), dashboard)).slice(0, first);
    },
    myCapabilities: ({ id }, _, context, info) =>
      context.services.authorizer.capabilities(context, {
        scope: 'tenant',
        via: 'dashboard',
        id,
        info,
      }),
  },
  Widget: {
    chart: (widget) => chartOf(widget),
    query: async (widget, _, { db }) => describeMeasure(await entityTypeOf(db, widget), widget),
    result: async (measure, _, { db }) =>
      loadResult(db, measure.tenantId, { measure, entityType: await entityTypeOf(db, measure) }),
  },
};
