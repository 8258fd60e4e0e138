import { signedIn } from '../guards/guard';
import type { Page } from '../shell/page';
import { Tenant } from './tenant';

export const tenantPage: Page = {
  title: 'Tenant',
  path: '/tenant',
  icon: 'building',
  summary: 'Members and their roles, API keys, and dashboards.',
  area: 'tenants',
  // An account with no tenant comes here to get one. All else is behind `ui:access`.
  guard: signedIn,
  component: Tenant,
};
