import { useState, type ReactElement } from 'react';
import { Link, useLocation } from 'wouter';
import { useMutation } from '../../api/use-mutation';
import { usePagedQuery, type PagedQuery } from '../../api/use-query';
import {
  CreateDashboardDocument,
  DashboardsDocument,
  type DashboardSummaryFragment,
} from '../../generated';
import { GuardedButton } from '../../guards/controls';
import { holds } from '../../guards/guard';
import { Section } from '../../ui/section';
import { Empty, Loaded, LoadMore } from '../../ui/states';
import { Audience } from './audience';
import { DashboardForm } from './dashboard-form';

type Listed = DashboardSummaryFragment & { readonly widgets: readonly unknown[] };

function useDashboards(fromOtherTenants: boolean): PagedQuery<Listed> {
  return usePagedQuery(DashboardsDocument, { fromOtherTenants }, (data) => data.dashboards);
}

export function Dashboards(): ReactElement {
  const own = useDashboards(false);
  const shared = useDashboards(true);
  const create = useMutation(CreateDashboardDocument);
  const [isCreating, setCreating] = useState(false);
  const [, navigate] = useLocation();

  return (
    <>
      <Section
        title="Dashboards"
        summary="Figures and charts over this tenant’s records."
        actions={
          <GuardedButton
            guard={holds('tenant', 'dashboard:create')}
            variant="primary"
            icon="plus"
            onClick={() => setCreating(true)}
          >
            New dashboard
          </GuardedButton>
        }
      >
        <Tiles query={own} />
      </Section>
      {Boolean(shared.data?.length || (shared.error && !own.error)) && (
        <Section title="Shared by other tenants" summary="You see their layout, not their figures.">
          <Tiles query={shared} />
        </Section>
      )}
      {isCreating && (
        <DashboardForm
          onSave={async (input) => {
            const { createDashboard } = await create({ input });
            navigate(`/tenant/dashboards/${createDashboard?.dashboard?.id ?? ''}`);
          }}
          onClose={() => setCreating(false)}
        />
      )}
    </>
  );
}

function Tiles({ query }: { query: PagedQuery<Listed> }): ReactElement {
  const empty = (
    <Empty icon="grid" title="No dashboards yet">
      Those that you may see will be listed here.
    </Empty>
  );
  return (
    <>
      <Loaded query={query} empty={empty}>
        {(dashboards) => (
          <div className="tenant-tiles">
            {dashboards.map(({ widgets: { length }, ...dashboard }) => (
              <Link key={dashboard.id} className="card" href={`/tenant/dashboards/${dashboard.id}`}>
                <h3>{dashboard.name}</h3>
                <p className="quiet">{dashboard.description}</p>
                <div className="row quiet">
                  <Audience of={dashboard} /> {length} {length === 1 ? 'widget' : 'widgets'}
                </div>
              </Link>
            ))}
          </div>
        )}
      </Loaded>
      <LoadMore query={query} />
    </>
  );
}
