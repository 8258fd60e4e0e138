import { createRoot } from 'react-dom/client';
import { Session } from './api/session';
import { keepAcrossReloads, takeStoredTokens } from './api/tab-storage';
import { App } from './shell/app';
import { applyTheme } from './shell/theme';

const session = new Session(new URL('/graphql', location.href), takeStoredTokens());
keepAcrossReloads(session);
applyTheme();

const container = document.getElementById('console');
if (container) createRoot(container).render(<App session={session} />);
