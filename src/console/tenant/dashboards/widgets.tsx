import { useState, type ReactElement, type ReactNode } from 'react';
import { useMutation } from '../../api/use-mutation';
import { useQuery } from '../../api/use-query';
import {
  DashboardFiguresDocument,
  RemoveWidgetDocument,
  type DashboardLayoutFragment,
  type WidgetFiguresFragment,
} from '../../generated';
import { useRefusal } from '../../guards/capabilities';
import { Can } from '../../guards/controls';
import { holds } from '../../guards/guard';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { Confirm } from '../../ui/dialog';
import { Icon } from '../../ui/icon';
import { Empty, Loaded, Notice } from '../../ui/states';
import { inWords } from '../../ui/wording';
import { CHARTS, inFigures } from './charts';

type Widget = DashboardLayoutFragment['widgets'][number];

interface Props {
  dashboard: DashboardLayoutFragment;
  onChange: () => Promise<void>;
}

export function Widgets({ dashboard: { id, widgets }, onChange }: Props): ReactElement {
  const refusal = useRefusal(holds('tenant', 'record:view'));
  const query = useQuery(DashboardFiguresDocument, refusal ? 'skip' : { id });
  const remove = useMutation(RemoveWidgetDocument);
  const [doomed, setDoomed] = useState<Widget>();

  const layOut = (draw: (widget: Widget) => ReactNode): ReactElement => (
    <div className="tenant-widgets">
      {widgets.map((widget) => (
        <Card
          key={widget.id}
          title={widget.title}
          actions={
            <Can guard={holds('tenant', 'dashboard:edit')}>
              <Button
                small
                variant="ghost"
                icon="cross"
                aria-label={`Remove ${widget.title}`}
                onClick={() => setDoomed(widget)}
              />
            </Can>
          }
        >
          {draw(widget)}
        </Card>
      ))}
    </div>
  );

  if (widgets.length === 0) {
    return (
      <Empty icon="grid" title="No widgets yet">
        A widget counts, sums or averages the records of one entity type.
      </Empty>
    );
  }
  if (refusal) {
    return (
      <>
        <Notice>{refusal}</Notice>
        {layOut(() => (
          <p className="row quiet">
            <Icon name="lock" /> Figures hidden
          </p>
        ))}
      </>
    );
  }
  return (
    <>
      <Loaded query={query}>
        {({ dashboard }) =>
          layOut((widget) => (
            <Figures {...widget} {...dashboard?.widgets.find((each) => each.id === widget.id)} />
          ))
        }
      </Loaded>
      {doomed && (
        <Confirm
          title={`Remove ${doomed.title}?`}
          action="Remove"
          onConfirm={() => remove({ id: doomed.id }).then(onChange)}
          onClose={() => setDoomed(undefined)}
        >
          The records behind it stay.
        </Confirm>
      )}
    </>
  );
}

function Figures({ title, chart, query, result }: Widget & WidgetFiguresFragment): ReactElement {
  if (!query || !result) return <p className="quiet">Its figures could not be loaded.</p>;
  const { value, groups, recordCount, hasMoreGroups } = result;
  const measure = inWords(query.aggregate) + (query.field ? ` of ${query.field}` : '');
  const Chart = chart !== 'NUMBER' && groups.length > 0 && CHARTS[chart];
  return (
    <>
      {query.isOutdated && <Notice tone="warn">A field that it uses has changed.</Notice>}
      {Chart ? (
        <Chart title={title} groupBy={query.groupBy ?? 'Group'} measure={measure} groups={groups} />
      ) : (
        <p className="tenant-figure">{inFigures(value)}</p>
      )}
      <small className="quiet">
        {measure} · {inFigures(recordCount)} {recordCount === 1 ? 'record' : 'records'}
        {Chart && hasMoreGroups && ` · only ${groups.length} groups are shown`}
      </small>
    </>
  );
}
