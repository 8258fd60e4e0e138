import { createRoot } from 'react-dom/client';
import { Session } from './api/session';
import { keepAcrossReloads, takeStoredTokens } from './api/tab-storage';
import { App } from './shell/app';
import { applyTheme } from './shell/theme';

const container = document.getElementById('console');
const hasAccounts = container?.dataset.accounts !== 'false';
const served = new URL('/graphql', location.href);
const own = hasAccounts ? served : new URL('/usher/graphql', location.href);

const session = new Session(own, takeStoredTokens(hasAccounts), served);
keepAcrossReloads(session);
applyTheme();

if (container) createRoot(container).render(<App session={session} hasAccounts={hasAccounts} />);
