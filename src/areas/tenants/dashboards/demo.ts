import type { Act } from '../../area';
import type { CreateDashboardInput, WidgetChart, WidgetQueryInput } from '../generated';
import { actInDemoTenant, DEMO_TENANTS, demoMember } from '../demo';
import { findDemoType } from '../records';
import { actInTenant } from '../standing';
import { createDashboard, updateDashboard } from './actions/dashboards';
import { addWidget } from './actions/widgets';
import type { Context } from '../context';

type Query = Omit<WidgetQueryInput, 'entityTypeId'>;

interface Plan extends CreateDashboardInput {
  readonly widgets: readonly (readonly [title: string, query: Query, chart?: WidgetChart])[];
}

const inStage = (...value: string[]): Pick<Query, 'filter'> => ({
  filter: { all: [{ field: 'stage', operator: 'ONE_OF', value }] },
});

const COUNT: Query = { aggregate: 'COUNT' };
const AVERAGE: Query = { aggregate: 'AVERAGE', field: 'amount' };
const REVENUE: Query = { aggregate: 'SUM', field: 'amount', ...inStage('Won') };
const PIPELINE: Query = { ...REVENUE, ...inStage('Lead', 'Proposal') };

const plansOf = (tenant: string): Plan[] => [
  {
    name: `${tenant} around the world`,
    description: 'Shared with all tenants. They see its layout, but not its figures.',
    isPublic: true,
    allowGlobal: true,
    widgets: [
      ['Deals', COUNT],
      ['Deals by region', { ...COUNT, groupBy: 'region' }, 'PIE'],
    ],
  },
  {
    name: 'Forecast',
    description: 'Private: viewers do not see it.',
    isPublic: false,
    widgets: [
      ['Open pipeline', PIPELINE],
      ['Pipeline by customer', { ...PIPELINE, groupBy: 'customer' }, 'TABLE'],
      ['Average deal by region', { ...AVERAGE, groupBy: 'region' }],
    ],
  },
  {
    name: 'Sales',
    description: `Public: all of ${tenant} sees it.`,
    isPublic: true,
    widgets: [
      ['Revenue', REVENUE],
      ['Deals won', { ...COUNT, ...inStage('Won') }],
      ['Average deal', AVERAGE],
      ['New deals by month', { ...COUNT, groupBy: 'openedOn' }],
      ['Revenue by region', { ...REVENUE, groupBy: 'region' }],
      ['Deals by stage', { ...COUNT, groupBy: 'stage' }, 'PIE'],
    ],
  },
];

export async function seedDashboards(act: Act<Context>): Promise<void> {
  for (const tenant of DEMO_TENANTS) {
    for (const plan of plansOf(tenant)) await build(act, demoMember(tenant, 'EDITOR'), plan);
  }
}

async function build(act: Act<Context>, editor: string, plan: Plan): Promise<void> {
  const { widgets, allowGlobal, ...input } = plan;
  const { id: dashboardId, tenantId } = await actInDemoTenant(
    act,
    editor,
    'createDashboard',
    (context) => createDashboard(context, input),
  );
  for (const [title, query, chart] of widgets) {
    await actInDemoTenant(act, editor, 'addWidget', async (context) => {
      const { id: entityTypeId } = await findDemoType(context);
      await addWidget(context, { dashboardId, title, chart, query: { ...query, entityTypeId } });
    });
  }
  if (!allowGlobal) return;
  // No demo account may share globally, so the operator does.
  await act(null, 'updateDashboard', async (context) => {
    await actInTenant(context, tenantId);
    await updateDashboard(context, { dashboardId, allowGlobal });
  });
}
