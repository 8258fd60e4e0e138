import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { usePages } from '../shell/pages';
import { Icon } from '../ui/icon';
import { HowItWorks } from './how-it-works';
import { Tour } from './tour';
import { YourCapabilities } from './your-capabilities';

export function Home(): ReactElement {
  return (
    <div className="home stack">
      <header>
        <h1>The schema says who may do what.</h1>
        <p className="quiet">
          Usher is a GraphQL gateway. Every field names its guard, one policy file gives
          capabilities to roles, and every decision is on record. This console is just another
          client, under the same guards.
        </p>
      </header>
      <HowItWorks />
      <Tour />
      <nav className="home-pages" aria-label="What is here">
        {usePages().map(({ title, path, icon, summary }) => (
          <Link key={path} href={path} className="card">
            <strong>
              <Icon name={icon} /> {title}
            </strong>
            <span className="quiet">{summary}</span>
          </Link>
        ))}
      </nav>
      <YourCapabilities />
    </div>
  );
}
