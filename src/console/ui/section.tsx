import { useId, type ReactElement, type ReactNode } from 'react';

interface Props {
  title: string;
  /** A line under the title. */
  summary?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A part of a page. Unlike a card it has no frame, so tables and cards can stand in it. */
export function Section({ title, summary, actions, children }: Props): ReactElement {
  const id = useId();
  return (
    <section className="stack section" aria-labelledby={id}>
      <header className="page-header">
        <div>
          <h2 id={id}>{title}</h2>
          {summary && <div className="quiet">{summary}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </section>
  );
}
