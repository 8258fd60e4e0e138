import { lazy, Suspense, useSyncExternalStore, type ReactElement } from 'react';
import { AccountBar } from './account/account-bar';
import type { Session } from './api/session';

// Monaco is most of the console's weight, so the header does not wait for it.
const Explorer = lazy(async () => ({ default: (await import('./explorer/explorer')).Explorer }));

export function App({ session }: { session: Session }): ReactElement {
  const { username, endedBecause } = useSyncExternalStore(session.watch, () => session.status);

  return (
    <>
      <header className="top-bar">
        <h1>
          <img src={ASSET_URLS.favicon} alt="" width={26} height={26} />
          Usher
        </h1>
        <AccountBar session={session} username={username} endedBecause={endedBecause} />
      </header>
      <main>
        <Suspense fallback={<p className="loading">Loading the explorer…</p>}>
          <Explorer session={session} username={username} />
        </Suspense>
      </main>
    </>
  );
}
