import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { Button } from '../ui/button';
import type { Table } from './search';
import { VERDICTS, VerdictMark } from './verdict';

const ROWS_AT_ONCE = 100;
const ROWS_A_PAGE = 10;
/** More do not fit a narrow window, even with their names upright. */
const MOST_FITTING_COLUMNS = 12;

type Position = readonly [row: number, column: number];

const MOVES: Readonly<Record<string, Position>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-ROWS_A_PAGE, 0],
  PageDown: [ROWS_A_PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

interface Props {
  table: Table;
  onOpen: (cell: { row: string; column: string }) => void;
}

/** One stop for the Tab key, within which the arrow keys move. */
export function Matrix({ table: { scope, columns, rows }, onOpen }: Props): ReactElement {
  const [limit, setLimit] = useState(ROWS_AT_ONCE);
  const [[row, column], setPosition] = useState<Position>([0, 0]);
  const shown = rows.slice(0, limit);

  function move(event: KeyboardEvent<HTMLTableSectionElement>): void {
    const step = MOVES[event.key];
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const cells =
      event.currentTarget.rows[within(row + step[0], shown)]?.querySelectorAll('button');
    cells?.[within(column + step[1], columns)]?.focus();
  }

  // The roles are spelt out because a narrow window lays the rows out as CSS grids.
  return (
    <>
      <div className="access-matrix" data-scrolls={columns.length > MOST_FITTING_COLUMNS}>
        <table role="grid" aria-label={`Access in the ${scope}`}>
          <thead>
            <tr role="row">
              <th role="columnheader">Field</th>
              {columns.map((name, index) => (
                <th key={index} role="columnheader">
                  <span>{name}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody onKeyDown={move}>
            {shown.map(({ name, capabilities, cells }, y) => (
              <tr key={name} role="row">
                <th role="rowheader">
                  <code>{name}</code> <small>{capabilities.join(', ')}</small>
                </th>
                {cells.map((verdict, x) => (
                  <td key={x} role="gridcell">
                    <button
                      tabIndex={y === row && x === column ? 0 : -1}
                      aria-label={`${name}, ${columns[x]}: ${VERDICTS[verdict].word}`}
                      aria-haspopup="dialog"
                      onFocus={() => setPosition([y, x])}
                      onClick={() => onOpen({ row: name, column: columns[x] ?? '' })}
                    >
                      <VerdictMark verdict={verdict} />
                    </button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > limit && (
        <div className="row center">
          <Button onClick={() => setLimit(limit + ROWS_AT_ONCE)}>Show more</Button>
        </div>
      )}
    </>
  );
}

function within(index: number, { length }: readonly unknown[]): number {
  return Math.max(0, Math.min(index, length - 1));
}
