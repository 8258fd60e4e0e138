import { accounts } from '../accounts';
import type { Area } from '../area';
import { vacateTenant } from './actions/tenants';
import { apiKeys } from './api-keys';
import { dashboards } from './dashboards';
import { DEMO_MEMBERS, seedTenants } from './demo';
import { Invitations, Members, Tenants } from './entities';
import { loadInvitation, loadMember } from './loaders';
import { locatorOf } from './locators';
import { records } from './records';
import { resolvers } from './resolvers';
import { rules } from './rules';
import { defaultTenant, tenantMemberships } from './standing';
import { setUpWall } from './wall';
import type { Context } from './context';

export const tenants: Area<Context> = {
  name: 'tenants',
  needs: [accounts],
  features: [
    {
      name: 'tenants',
      resolvers,
      entities: [Tenants, Members, Invitations],
      reactions: [vacateTenant],
      locators: { tenantMember: locatorOf(loadMember), invitation: locatorOf(loadInvitation) },
    },
    apiKeys,
    records,
    dashboards,
    rules,
  ],
  memberships: { tenant: tenantMemberships },
  defaults: { tenant: defaultTenant },
  demoAccounts: DEMO_MEMBERS,
  seed: seedTenants,
  start: setUpWall,
};

export type { Context, Services, Settings } from './context';
export { TENANT_SETTINGS } from './settings';
