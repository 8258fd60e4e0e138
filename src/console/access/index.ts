import { anyone } from '../guards/guard';
import type { Page } from '../shell/page';
import { Access } from './access';

export const accessPage: Page = {
  title: 'Access',
  path: '/access',
  icon: 'grid',
  summary: 'Every field against every role, with the reason for each answer.',
  guard: anyone,
  component: Access,
};
