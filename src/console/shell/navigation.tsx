import { use, type ReactElement } from 'react';
import { Link, useLocation } from 'wouter';
import { HeldCapabilities } from '../guards/capabilities';
import { anyone } from '../guards/guard';
import { Icon } from '../ui/icon';
import { isAt } from './page';
import { usePages } from './pages';
import { useHasAccounts } from './server-info';

const START = { title: 'Start', path: '/', icon: 'home', guard: anyone } as const;

/** A page that the caller may not open stays listed, with a lock: opening it says why. */
export function Navigation({ onChoose }: { onChoose: () => void }): ReactElement {
  const [location] = useLocation();
  const held = use(HeldCapabilities);
  const start = useHasAccounts() ? [START] : [];
  return (
    <nav className="navigation" aria-label="Pages">
      {[...start, ...usePages()].map(({ title, path, icon, guard }) => {
        const refusal = held.caller === 'unknown' ? undefined : guard(held);
        return (
          <Link
            key={path}
            href={path}
            title={refusal}
            aria-current={isAt(path, location) ? 'page' : undefined}
            onClick={onChoose}
          >
            <Icon name={icon} />
            <span>{title}</span>
            {refusal && <Icon name="lock" />}
          </Link>
        );
      })}
    </nav>
  );
}
