import type { ReactElement } from 'react';
import type { CreateDashboardInput, DashboardSummaryFragment } from '../../generated';
import { useRefusal } from '../../guards/capabilities';
import { holds } from '../../guards/guard';
import { Dialog } from '../../ui/dialog';
import { Checkbox, TextArea, TextField } from '../../ui/fields';
import { Form } from '../../ui/form';

interface Props {
  /** Without one, the form is for a new dashboard. */
  dashboard?: DashboardSummaryFragment;
  onSave: (input: CreateDashboardInput) => Promise<unknown>;
  onClose: () => void;
}

export function DashboardForm({ dashboard, onSave, onClose }: Props): ReactElement {
  const whyNotShare = useRefusal(holds('tenant', 'dashboard:share-global'));

  const inputOf = (field: (name: string) => string): CreateDashboardInput => ({
    name: field('name'),
    description: field('description').trim() || null,
    isPublic: Boolean(field('isPublic')),
    // Sending it takes the capability, whatever its value.
    allowGlobal: whyNotShare ? undefined : Boolean(field('allowGlobal')),
  });

  return (
    <Dialog title={dashboard ? 'Edit dashboard' : 'New dashboard'} onClose={onClose}>
      <Form
        submit={dashboard ? 'Save' : 'Create'}
        onSubmit={(field) => onSave(inputOf(field)).then(onClose)}
        onCancel={onClose}
      >
        <TextField
          label="Name"
          name="name"
          required
          maxLength={100}
          defaultValue={dashboard?.name}
        />
        <TextArea
          label="Description"
          name="description"
          maxLength={1000}
          defaultValue={dashboard?.description ?? ''}
        />
        <Checkbox
          label="Public: everyone in this tenant sees it"
          name="isPublic"
          defaultChecked={dashboard?.isPublic}
        />
        <div className="stack tight">
          <Checkbox
            label="While it is public, other tenants see its layout"
            name="allowGlobal"
            disabled={Boolean(whyNotShare)}
            defaultChecked={dashboard?.allowGlobal}
          />
          {whyNotShare && <small className="quiet">{whyNotShare}</small>}
        </div>
      </Form>
    </Dialog>
  );
}
