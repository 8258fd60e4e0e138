import type { ReactElement } from 'react';
import { Redirect, Route, Switch, useSearchParams } from 'wouter';
import { useAccount } from '../account/account';
import { useRefusal } from '../guards/capabilities';
import { RouteGuard } from '../guards/route-guard';
import { PageHeader } from '../ui/page-header';
import { Tabs } from '../ui/tabs';
import { PlatformTrail, READS_PLATFORM, READS_TENANT, TenantTrail } from './trails';

export function Audit(): ReactElement {
  const { tenant } = useAccount();
  const [parameters] = useSearchParams();
  const readsPlatform = useRefusal(READS_PLATFORM) === undefined;
  const readsTenant = useRefusal(READS_TENANT) === undefined;
  const links = {
    ...(readsPlatform && { '/audit/platform': 'Platform' }),
    ...(readsTenant && { '/audit/tenant': tenant?.name ?? 'Tenant' }),
  };
  const query = parameters.size > 0 ? `?${parameters}` : '';

  return (
    <>
      <PageHeader title="Audit">Who was allowed or refused, when, and why.</PageHeader>
      <Tabs label="Trails" links={links} />
      <Switch>
        <Route path="/audit/platform">
          <RouteGuard guard={READS_PLATFORM} title="the platform’s trail">
            <PlatformTrail />
          </RouteGuard>
        </Route>
        <Route path="/audit/tenant">
          <RouteGuard guard={READS_TENANT} title="a tenant’s trail">
            <TenantTrail />
          </RouteGuard>
        </Route>
        <Redirect replace to={`/audit/${readsPlatform ? 'platform' : 'tenant'}${query}`} />
      </Switch>
    </>
  );
}
