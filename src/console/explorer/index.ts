import { lazy } from 'react';
import { anyone } from '../guards/guard';
import type { Page } from '../shell/page';

export const explorerPage: Page = {
  title: 'Explorer',
  path: '/explorer',
  icon: 'code',
  summary: 'Run any operation as yourself, and see what each field requires.',
  guard: anyone,
  // Monaco is most of the console's weight, so it loads only on this page.
  component: lazy(async () => ({ default: (await import('./explorer')).Explorer })),
  fillsWindow: true,
};
