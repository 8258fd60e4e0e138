import { useState, type ReactElement } from 'react';
import { Redirect, Route, Switch, useSearchParams } from 'wouter';
import { useAccount } from '../account/account';
import { useMutation } from '../api/use-mutation';
import { LeaveTenantDocument } from '../generated';
import { useRefusal } from '../guards/capabilities';
import { holds } from '../guards/guard';
import { RouteGuard } from '../guards/route-guard';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Confirm } from '../ui/dialog';
import { PageHeader } from '../ui/page-header';
import { Empty, Notice } from '../ui/states';
import { Tabs } from '../ui/tabs';
import { inWords } from '../ui/wording';
import { ApiKeys } from './api-keys';
import { Dashboard } from './dashboards/dashboard';
import { Dashboards } from './dashboards/dashboards';
import { Invitations } from './invitations';
import { Members } from './members';
import { Onboarding } from './onboarding';

const SECTIONS = {
  '/tenant': 'Dashboards',
  '/tenant/members': 'Members',
  '/tenant/api-keys': 'API keys',
};

export function Tenant(): ReactElement {
  const { viewer, tenant } = useAccount();
  const refusal = useRefusal(holds('tenant', 'ui:access'));
  const [parameters] = useSearchParams();

  // An account has this field only on a server with tenants, as this one is.
  const tenantId = viewer && 'tenantId' in viewer && viewer.tenantId;
  if (typeof tenantId !== 'string') return <Onboarding />;
  const leave = <Leave tenantId={tenantId} />;
  if (refusal !== undefined || !tenant) {
    return (
      <Empty icon="lock" title="You may not open Tenant" action={leave}>
        {refusal}
      </Empty>
    );
  }
  return (
    <>
      <PageHeader title={tenant.name} actions={leave}>
        Your role in this tenant: <Badge tone="accent">{inWords(tenant.myRole)}</Badge>
      </PageHeader>
      {parameters.has('invitation') && (
        <Notice tone="warn">
          An account belongs to one tenant. To accept this invitation, leave {tenant.name} first.
        </Notice>
      )}
      <Tabs label="Sections" links={SECTIONS} />
      {/* What was read with other capabilities must not stay on the screen. */}
      <Sections key={`${viewer?.id} ${tenant.myCapabilities.join()}`} />
    </>
  );
}

function Sections(): ReactElement {
  const mayView = holds('tenant', 'dashboard:view');
  return (
    <Switch>
      <Route path="/tenant">
        <RouteGuard guard={mayView} title="Dashboards">
          <Dashboards />
        </RouteGuard>
      </Route>
      <Route path="/tenant/dashboards/:id">
        {({ id }) => (
          <RouteGuard guard={mayView} title="Dashboards">
            <Dashboard key={id} id={id} />
          </RouteGuard>
        )}
      </Route>
      <Route path="/tenant/members">
        <RouteGuard guard={holds('tenant', 'member:manage')} title="Members">
          <Members />
          <Invitations />
        </RouteGuard>
      </Route>
      <Route path="/tenant/api-keys">
        <RouteGuard guard={holds('tenant', 'apiKey:manage')} title="API keys">
          <ApiKeys />
        </RouteGuard>
      </Route>
      <Redirect replace to="/tenant" />
    </Switch>
  );
}

function Leave({ tenantId }: { tenantId: string }): ReactElement {
  const { refetch } = useAccount();
  const leave = useMutation(LeaveTenantDocument);
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button onClick={() => setAsking(true)}>Leave tenant</Button>
      {isAsking && (
        <Confirm
          title="Leave this tenant?"
          action="Leave"
          onConfirm={() => leave({ tenantId }).then(refetch)}
          onClose={() => setAsking(false)}
        >
          What you made stays with it. To come back, you need a new invitation.
        </Confirm>
      )}
    </>
  );
}
