import { Suspense, useEffect, type ReactElement } from 'react';
import { Link, Redirect, useLocation } from 'wouter';
import { ResetPassword } from '../account/reset-password';
import { anyone } from '../guards/guard';
import { RouteGuard } from '../guards/route-guard';
import { Home } from '../home/home';
import { Empty, Loading } from '../ui/states';
import { ErrorBoundary } from './error-boundary';
import { isAt, type Page } from './page';
import { usePages } from './pages';
import { useHasAccounts } from './server-info';

type Route = Omit<Page, 'icon' | 'summary' | 'area'>;

const UNLISTED: readonly Route[] = [
  { title: 'Start', path: '/', guard: anyone, component: Home },
  { title: 'New password', path: '/reset-password', guard: anyone, component: ResetPassword },
];

const UNLISTED_WITHOUT_ACCOUNTS: readonly Route[] = [
  {
    title: 'Start',
    path: '/',
    guard: anyone,
    component: () => <Redirect replace to="/explorer" />,
  },
];

const NOT_FOUND: Route = {
  title: 'No such page',
  path: '',
  guard: anyone,
  component: () => (
    <Empty icon="search" title="No such page" action={<Link href="/">Go to the start</Link>}>
      The address is wrong, or this server has that area switched off.
    </Empty>
  ),
};

export function CurrentPage(): ReactElement {
  const [location] = useLocation();
  const unlisted = useHasAccounts() ? UNLISTED : UNLISTED_WITHOUT_ACCOUNTS;
  const page = [...unlisted, ...usePages()].find(({ path }) => isAt(path, location)) ?? NOT_FOUND;
  useEffect(() => {
    document.title = `${page.title} · Usher`;
  }, [page]);

  return (
    <div key={page.path} className={page.fillsWindow ? 'page-filling' : 'page'}>
      <ErrorBoundary>
        <RouteGuard guard={page.guard} title={page.title}>
          <Suspense fallback={<Loading />}>
            <page.component />
          </Suspense>
        </RouteGuard>
      </ErrorBoundary>
    </div>
  );
}
