import { holds } from '../guards/guard';
import type { Page } from '../shell/page';
import { Rooms } from './rooms';

export const roomsPage: Page = {
  title: 'Rooms',
  path: '/rooms',
  icon: 'people',
  summary: 'Live interviews, where each control follows your role.',
  area: 'rooms',
  guard: holds('platform', 'room:list'),
  component: Rooms,
};
