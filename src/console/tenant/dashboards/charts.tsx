import type { ReactElement, ReactNode } from 'react';

interface Group {
  readonly key?: string | null;
  readonly value?: number | null;
}

interface Props {
  title: string;
  groupBy: string;
  measure: string;
  groups: readonly Group[];
}

/** As many as dashboards.css has colours. */
const MOST_SLICES = 6;
const SLICE_GAP = 0.5;
const CALENDAR_KEY = /^\d{4}(-\d\d){0,2}$/;

const LARGE = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 3 });

export function inFigures(value: number | null | undefined): string {
  return value == null ? '–' : (Math.abs(value) < 1 ? SMALL : LARGE).format(value);
}

const valuesOf = (groups: readonly Group[]): number[] => groups.map(({ value }) => value ?? 0);
const sum = (values: readonly number[]): number => values.reduce((all, one) => all + one, 0);

/** Where a value lies between the least and the greatest, from 0 to 100. */
function scaleOver(values: readonly number[]): (value: number) => number {
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  return (value) => (greatest === least ? 0 : ((value - least) / (greatest - least)) * 100);
}

/** Every chart is this table to a screen reader. What is drawn is only decoration. */
function Figures({
  title,
  groupBy,
  measure,
  groups,
  mark,
}: Props & { mark?: (value: number, index: number) => ReactNode }): ReactElement {
  // One width for all figures, or the bars beside them would not share a scale.
  const minWidth = `${Math.max(...groups.map(({ value }) => inFigures(value).length))}ch`;
  return (
    <table className="tenant-figures" aria-label={title}>
      <thead className="visually-hidden">
        <tr>
          <th scope="col">{groupBy}</th>
          <th scope="col">{measure}</th>
        </tr>
      </thead>
      <tbody>
        {groups.map(({ key, value }, index) => (
          <tr key={index}>
            <th scope="row">{key || <i className="quiet">Empty</i>}</th>
            <td>
              <div>
                {mark?.(value ?? 0, index)}
                <span style={{ minWidth }}>{inFigures(value)}</span>
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Bars start at zero, so a negative one runs to the left. */
function Bars(props: Props): ReactElement {
  const place = scaleOver([0, ...valuesOf(props.groups)]);
  const bar = (value: number): ReactElement => (
    <svg className="tenant-bar" aria-hidden>
      <rect
        x={`${place(Math.min(0, value))}%`}
        width={`${Math.abs(place(value) - place(0))}%`}
        height="100%"
        rx="3"
      />
    </svg>
  );
  return <Figures {...props} mark={bar} />;
}

function Line(props: Props): ReactElement {
  const points = props.groups.flatMap(({ key, value }) =>
    key && value != null ? { key, value } : [],
  );
  if (points.length < 2) return <Bars {...props} />;

  // A period without records has no group, and must still take up its room.
  const isCalendar = points.every(({ key }) => CALENDAR_KEY.test(key) && Date.parse(key) >= 0);
  const stepOf = (key: string, index: number): number => (isCalendar ? Date.parse(key) : index);
  const across = scaleOver(points.map(({ key }, index) => stepOf(key, index)));
  const values = [0, ...valuesOf(points)];
  const up = scaleOver(values);
  const placed = points
    .map((point, index) => ({ ...point, x: across(stepOf(point.key, index)) }))
    .sort((one, other) => one.x - other.x);
  const path = placed.map(({ x, value }) => `${x},${100 - up(value)}`).join(' ');

  return (
    <>
      <div className="tenant-line" aria-hidden>
        <div>
          <span>{inFigures(Math.max(...values))}</span>
          <span>{inFigures(Math.min(...values))}</span>
        </div>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <polygon points={`0,${100 - up(0)} ${path} 100,${100 - up(0)}`} />
          <polyline points={path} />
        </svg>
        <div>
          <span>{placed.at(0)?.key}</span>
          <span>{placed.at(-1)?.key}</span>
        </div>
      </div>
      <details className="tenant-more">
        <summary>Show as a table</summary>
        <Figures {...props} />
      </details>
    </>
  );
}

function Pie(props: Props): ReactElement {
  const values = valuesOf(props.groups);
  const total = sum(values);
  if (values.length > MOST_SLICES || Math.min(...values) < 0 || total === 0) {
    return <Bars {...props} />;
  }
  return (
    <div className="tenant-pie">
      <svg viewBox="-20 -20 40 40" aria-hidden>
        {values.map((value, index) => (
          <circle
            key={index}
            data-slice={index}
            r="16"
            pathLength={100}
            strokeDasharray={`${Math.max(0, (value / total) * 100 - SLICE_GAP)} 100`}
            strokeDashoffset={(-sum(values.slice(0, index)) / total) * 100}
          />
        ))}
      </svg>
      <Figures {...props} mark={(_, index) => <i data-slice={index} />} />
    </div>
  );
}

export const CHARTS = { BAR: Bars, LINE: Line, PIE: Pie, TABLE: Figures };
