import { Suspense, useEffect, type ReactElement } from 'react';
import { Link, useLocation } from 'wouter';
import { ResetPassword } from '../account/reset-password';
import { anyone } from '../guards/guard';
import { RouteGuard } from '../guards/route-guard';
import { Home } from '../home/home';
import { Empty, Loading } from '../ui/states';
import { ErrorBoundary } from './error-boundary';
import { isAt, type Page } from './page';
import { usePages } from './pages';

type Route = Omit<Page, 'icon' | 'summary' | 'area'>;

const UNLISTED: readonly Route[] = [
  { title: 'Start', path: '/', guard: anyone, component: Home },
  { title: 'New password', path: '/reset-password', guard: anyone, component: ResetPassword },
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
  const page = [...UNLISTED, ...usePages()].find(({ path }) => isAt(path, location)) ?? NOT_FOUND;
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
