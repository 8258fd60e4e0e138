import type { Session } from './session';
import type { Tokens } from './tokens';

// Tokens are stored only between one page and the next. A duplicated tab gets a copy of
// sessionStorage, and two tabs that spend one refresh token would revoke its chain.
const KEY = 'usher:tokens';

export function takeStoredTokens(hasAccounts: boolean): Tokens | undefined {
  const stored = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  // Only keepAcrossReloads writes this key.
  const tokens = stored ? (JSON.parse(stored) as Tokens) : undefined;
  // Another kind of server may have taken over this address.
  return (tokens?.refreshToken !== undefined) === hasAccounts ? tokens : undefined;
}

export function keepAcrossReloads(session: Session): void {
  addEventListener('pagehide', () => {
    if (session.tokens) sessionStorage.setItem(KEY, JSON.stringify(session.tokens));
  });
  // A page back from the browser's history cache may hold tokens that a later page has spent.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) location.reload();
  });
}
