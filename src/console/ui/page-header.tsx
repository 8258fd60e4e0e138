import type { ReactElement, ReactNode } from 'react';

interface Props {
  title: string;
  actions?: ReactNode;
  /** A line under the title. */
  children?: ReactNode;
}

export function PageHeader({ title, actions, children }: Props): ReactElement {
  return (
    <header className="page-header">
      <div>
        <h1>{title}</h1>
        {children && <div className="quiet">{children}</div>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </header>
  );
}
