import type { ReactElement, ReactNode } from 'react';

interface Props {
  label: string;
  columns: readonly string[];
  /** Its `<tr>` rows. */
  children: ReactNode;
}

/** Its last column is for buttons. In a narrow window each cell stands under its `data-label`. */
export function Table({ label, columns, children }: Props): ReactElement {
  return (
    <div className="table" tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
