import { useSyncExternalStore } from 'react';

// wouter's own hash hook puts the query before the "#", where it would reach the server and its
// proxies' logs. A reset link's token must not.

function watch(watcher: () => void): () => void {
  addEventListener('hashchange', watcher);
  return () => removeEventListener('hashchange', watcher);
}

function useHash(): { path: string; search: string } {
  const hash = useSyncExternalStore(watch, () => location.hash);
  const [path, ...search] = hash.replace(/^#?\/?/, '').split('?');
  return { path: `/${path}`, search: search.join('?') };
}

function navigate(to: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', `#${to}`);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** The props of wouter's `Router` for addresses such as `/#/audit?verdict=REJECTED`. */
export const HASH_ROUTING = {
  hook: (): [string, typeof navigate] => [useHash().path, navigate],
  searchHook: (): string => useHash().search,
  hrefs: (href: string): string => `#${href}`,
};
