import { useState, type ReactElement } from 'react';
import { useMutation } from '../../api/use-mutation';
import { usePagedQuery } from '../../api/use-query';
import {
  AddWidgetDocument,
  WidgetSourcesDocument,
  type WidgetAggregate,
  type WidgetChart,
  type WidgetSourcesQuery,
} from '../../generated';
import { Dialog } from '../../ui/dialog';
import { Select, TextField } from '../../ui/fields';
import { Form } from '../../ui/form';
import { Empty, Loaded, LoadMore } from '../../ui/states';

type Source = NonNullable<NonNullable<WidgetSourcesQuery['entityTypes']>['nodes'][number]>;

interface Props {
  dashboardId: string;
  onAdded: () => Promise<void>;
  onClose: () => void;
}

export function AddWidget(props: Props): ReactElement {
  const query = usePagedQuery(WidgetSourcesDocument, {}, (data) => data.entityTypes);
  const empty = (
    <Empty icon="grid" title="Nothing to sum up yet">
      Define an entity type first, with <code>createEntityType</code> in the explorer.
    </Empty>
  );
  return (
    <Dialog title="Add a widget" onClose={props.onClose}>
      <Loaded query={query} empty={empty}>
        {(sources) => <WidgetForm {...props} sources={sources} />}
      </Loaded>
      <LoadMore query={query} />
    </Dialog>
  );
}

const byName = (fields: Source['fields']): Record<string, string> =>
  Object.fromEntries(fields.map(({ name }) => [name, name]));

function WidgetForm({
  sources,
  dashboardId,
  onAdded,
  onClose,
}: Props & { sources: readonly Source[] }): ReactElement {
  const add = useMutation(AddWidgetDocument);
  const [entityTypeId, setEntityTypeId] = useState(sources[0]?.id ?? '');
  const [aggregate, setAggregate] = useState<WidgetAggregate>('COUNT');
  const [chart, setChart] = useState<WidgetChart>('NUMBER');
  const fields = sources.find(({ id }) => id === entityTypeId)?.fields ?? [];
  const numbers = fields.filter(({ type }) => type === 'NUMBER');
  const lacksNumber = aggregate !== 'COUNT' && numbers.length === 0;

  async function submit(read: (name: string) => string): Promise<void> {
    const [field, groupBy] = [read('field') || undefined, read('groupBy') || undefined];
    const query = { entityTypeId, aggregate, field, groupBy };
    await add({ input: { dashboardId, title: read('title'), chart, query } });
    await onAdded();
    onClose();
  }

  return (
    <Form
      submit="Add"
      whyNot={lacksNumber ? 'This entity type has no number to sum up.' : undefined}
      onSubmit={submit}
      onCancel={onClose}
    >
      <TextField label="Title" name="title" required maxLength={100} autoFocus />
      <Select
        label="Records"
        options={Object.fromEntries(sources.map(({ id, name }) => [id, name]))}
        value={entityTypeId}
        onChange={setEntityTypeId}
      />
      <Select
        label="Figure"
        options={{ COUNT: 'Count', SUM: 'Sum', AVERAGE: 'Average' }}
        value={aggregate}
        onChange={setAggregate}
      />
      {aggregate !== 'COUNT' && <Select label="Field" name="field" options={byName(numbers)} />}
      <Select
        label="Chart"
        options={{ NUMBER: 'Number', BAR: 'Bars', LINE: 'Line', PIE: 'Pie', TABLE: 'Table' }}
        value={chart}
        onChange={setChart}
      />
      {chart !== 'NUMBER' && (
        <Select
          label="Group by"
          name="groupBy"
          options={{
            ...byName(fields.filter(({ type }) => type !== 'JSON')),
            createdAt: 'Month of creation',
          }}
        />
      )}
    </Form>
  );
}
