import type { ReactElement } from 'react';
import type { AuditRowFragment as Row } from '../generated';
import { Badge } from '../ui/badge';
import { Time } from '../ui/time';
import { VERDICTS } from './filters';

interface Props {
  events: readonly Row[];
  /** Whether allowed reads in a row become one line. The console's own would hide the rest. */
  foldsReads: boolean;
  children: (event: Row) => ReactElement;
}

type Run = [Row, ...Row[]];

const isAllowedRead = ({ type }: Row): boolean => /\.(read|subscribe)\.approved$/.test(type);

function runsOf(events: readonly Row[]): Run[] {
  const runs: Run[] = [];
  for (const event of events) {
    const last = runs.at(-1);
    if (last && isAllowedRead(last[0]) && isAllowedRead(event)) last.push(event);
    else runs.push([event]);
  }
  return runs;
}

export function EventList({ events, foldsReads, children: show }: Props): ReactElement {
  const { word, tone } = VERDICTS.APPROVED;
  const fold = (run: Run): ReactElement => (
    <li key={run[0].id}>
      <details className="audit-reads">
        <summary>
          <Badge tone={tone}>{word}</Badge>
          <span className="quiet">{run.length} reads</span>
          <Time at={run[0].timestamp} />
        </summary>
        <ol className="audit-events" aria-label="Allowed reads">
          {run.map(show)}
        </ol>
      </details>
    </li>
  );
  return (
    <ol className="audit-events" aria-label="Events">
      {foldsReads
        ? runsOf(events).map((run) => (run.length > 1 ? fold(run) : show(run[0])))
        : events.map(show)}
    </ol>
  );
}
