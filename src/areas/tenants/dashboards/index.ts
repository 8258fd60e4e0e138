import type { Feature } from '../../area';
import { seedDashboards } from './demo';
import { Dashboards, Widgets } from './entities';
import { locateDashboard, locateWidget } from './locators';
import { resolvers } from './resolvers';

export const dashboards: Feature = {
  name: 'dashboards',
  resolvers,
  entities: [Dashboards, Widgets],
  locators: { dashboard: locateDashboard, widget: locateWidget },
  seed: seedDashboards,
};
