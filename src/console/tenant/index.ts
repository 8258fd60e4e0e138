import { holds } from '../guards/guard';
import type { Page } from '../shell/page';
import { Tenant } from './tenant';

export const tenantPage: Page = {
  title: 'Tenant',
  path: '/tenant',
  icon: 'building',
  summary: 'Members and their roles, API keys, and dashboards.',
  area: 'tenants',
  guard: holds('tenant', 'ui:access'),
  component: Tenant,
};
