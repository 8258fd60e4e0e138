import type { Feature } from '../../area';
import { seedDashboards } from './demo';
import { Dashboards, Widgets } from './entities';
import { locateDashboard, locateWidget } from './locators';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const dashboards: Feature<Context> = {
  name: 'dashboards',
  resolvers,
  entities: [Dashboards, Widgets],
  locators: { dashboard: locateDashboard, widget: locateWidget },
  seed: seedDashboards,
};
