import { newDashboard, newWidget } from '../dashboards/support';
import { newType } from '../records/support';
import { ADMINS, mutation, PEOPLE, type Cases, type Role } from '../support';

const EDITORS: Role[] = [...ADMINS, 'EDITOR'];

const newPublic = (admin) => newDashboard(admin, { isPublic: true });
const newQuery = async (admin) => ({ entityTypeId: await newType(admin), aggregate: 'COUNT' });
const newWidgetId = async (admin) =>
  newWidget(admin, await newPublic(admin), await newQuery(admin));

export const cases: Cases = {
  'Query.dashboard': {
    roles: PEOPLE,
    operation: 'query ($id: ID!) { dashboard(id: $id) { name } }',
    variables: async ({ ADMIN }) => ({ id: await newPublic(ADMIN) }),
  },
  'Query.dashboards': {
    roles: PEOPLE,
    operation: '{ dashboards { totalCount nodes { id } } }',
    marker: ({ ADMIN }) => newPublic(ADMIN),
  },
  'Mutation.createDashboard': {
    roles: EDITORS,
    operation: mutation('createDashboard', 'dashboard { tenant { id } }'),
    variables: () => ({ input: { name: 'Sales' } }),
    marker: ({ id }) => id,
  },
  'Mutation.updateDashboard': {
    roles: EDITORS,
    operation: mutation('updateDashboard', 'dashboard { name }'),
    variables: async ({ ADMIN }) => ({
      input: { dashboardId: await newPublic(ADMIN), name: 'Renamed' },
    }),
  },
  'Mutation.deleteDashboard': {
    roles: ADMINS,
    operation: mutation('deleteDashboard', 'dashboardId'),
    variables: async ({ ADMIN }) => ({ input: { dashboardId: await newPublic(ADMIN) } }),
  },
  'Mutation.addWidget': {
    roles: EDITORS,
    operation: mutation('addWidget', 'widget { result { value } }'),
    variables: async ({ ADMIN }) => ({
      input: { dashboardId: await newPublic(ADMIN), title: 'Deals', query: await newQuery(ADMIN) },
    }),
  },
  'Mutation.updateWidget': {
    roles: EDITORS,
    operation: mutation('updateWidget', 'widget { chart }'),
    variables: async ({ ADMIN }) => ({
      input: { widgetId: await newWidgetId(ADMIN), chart: 'PIE' },
    }),
  },
  'Mutation.removeWidget': {
    roles: EDITORS,
    operation: mutation('removeWidget', 'widgetId'),
    variables: async ({ ADMIN }) => ({ input: { widgetId: await newWidgetId(ADMIN) } }),
  },
};
