import type { ReactElement } from 'react';

export function CapabilityList({ names }: { names: readonly string[] }): ReactElement {
  return (
    <div className="row tight">
      {names.toSorted().map((name) => (
        <code key={name} className="badge">
          {name}
        </code>
      ))}
    </div>
  );
}
