import type { ReactElement } from 'react';
import { Link, useLocation } from 'wouter';

interface Props {
  label: string;
  /** Each part's path, with its text. */
  links: Readonly<Record<string, string>>;
}

/** Links to the parts of a page. The longest path that leads to the location is the current one. */
export function Tabs({ label, links }: Props): ReactElement {
  const [location] = useLocation();
  const [current] = Object.keys(links)
    .filter((path) => `${location}/`.startsWith(`${path}/`))
    .sort((one, other) => other.length - one.length);
  return (
    <nav className="tabs" aria-label={label}>
      {Object.entries(links).map(([path, text]) => (
        <Link key={path} href={path} aria-current={path === current ? 'page' : undefined}>
          {text}
        </Link>
      ))}
    </nav>
  );
}
