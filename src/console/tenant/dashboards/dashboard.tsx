import { useState, type ReactElement } from 'react';
import { Link, useLocation } from 'wouter';
import { useAccount } from '../../account/account';
import { useMutation } from '../../api/use-mutation';
import { useQuery } from '../../api/use-query';
import {
  DashboardDocument,
  DeleteDashboardDocument,
  UpdateDashboardDocument,
  type DashboardLayoutFragment,
} from '../../generated';
import { Capabilities } from '../../guards/capabilities';
import { GuardedButton } from '../../guards/controls';
import { holds } from '../../guards/guard';
import { Confirm } from '../../ui/dialog';
import { Section } from '../../ui/section';
import { Empty, Loaded } from '../../ui/states';
import { AddWidget } from './add-widget';
import { Audience } from './audience';
import { DashboardForm } from './dashboard-form';
import { Widgets } from './widgets';

const ONLY_SHARED =
  'Another tenant shares this dashboard. Its figures and controls stay with them.';

export function Dashboard({ id }: { id: string }): ReactElement {
  const query = useQuery(DashboardDocument, { id });
  const heldAtHome = useAccount().tenant?.myCapabilities ?? [];

  if (query.error?.code === 'FORBIDDEN') {
    const isUnknown = query.error.reason === 'TENANT_MISMATCH';
    return (
      <Empty
        icon="lock"
        title="You may not open this dashboard"
        action={<Link href="/tenant">All dashboards</Link>}
      >
        {isUnknown ? 'It does not exist, or belongs to another tenant.' : query.error.message}
      </Empty>
    );
  }
  return (
    <Loaded query={query}>
      {({ dashboard }) =>
        dashboard && (
          <Capabilities
            scope="tenant"
            capabilities={dashboard.myCapabilities}
            explain={(missing) => (heldAtHome.includes(missing) ? ONLY_SHARED : undefined)}
          >
            <Board dashboard={dashboard} onChange={query.refetch} />
          </Capabilities>
        )
      }
    </Loaded>
  );
}

interface BoardProps {
  dashboard: DashboardLayoutFragment;
  onChange: () => Promise<void>;
}

function Board({ dashboard, onChange }: BoardProps): ReactElement {
  const { id, name, description } = dashboard;
  const update = useMutation(UpdateDashboardDocument);
  const remove = useMutation(DeleteDashboardDocument);
  const [, navigate] = useLocation();
  const [asking, ask] = useState<'widget' | 'edit' | 'deletion'>();
  const close = (): void => ask(undefined);
  const mayEdit = holds('tenant', 'dashboard:edit');

  return (
    <Section
      title={name}
      summary={description}
      actions={
        <>
          <Audience of={dashboard} />
          <GuardedButton guard={mayEdit} icon="plus" onClick={() => ask('widget')}>
            Add widget
          </GuardedButton>
          <GuardedButton guard={mayEdit} onClick={() => ask('edit')}>
            Edit
          </GuardedButton>
          <GuardedButton
            guard={holds('tenant', 'dashboard:delete')}
            onClick={() => ask('deletion')}
          >
            Delete
          </GuardedButton>
        </>
      }
    >
      <Widgets key={dashboard.updatedAt} dashboard={dashboard} onChange={onChange} />
      {asking === 'widget' && <AddWidget dashboardId={id} onAdded={onChange} onClose={close} />}
      {asking === 'edit' && (
        <DashboardForm
          dashboard={dashboard}
          onSave={(input) => update({ input: { ...input, dashboardId: id } }).then(onChange)}
          onClose={close}
        />
      )}
      {asking === 'deletion' && (
        <Confirm
          title={`Delete ${name}?`}
          action="Delete"
          onConfirm={() => remove({ id }).then(() => navigate('/tenant', { replace: true }))}
          onClose={close}
        >
          Its widgets go with it. The records stay.
        </Confirm>
      )}
    </Section>
  );
}
