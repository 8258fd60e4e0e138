import { anyOf, holds } from '../guards/guard';
import type { Page } from '../shell/page';
import { Audit } from './audit';

export const auditPage: Page = {
  title: 'Audit',
  path: '/audit',
  icon: 'list',
  summary: 'Who was allowed or refused, when, and why.',
  area: 'accounts',
  guard: anyOf(holds('platform', 'user:manage'), holds('tenant', 'audit:view')),
  component: Audit,
};
