import { anyOf } from '../guards/guard';
import type { Page } from '../shell/page';
import { Audit } from './audit';
import { READS_PLATFORM, READS_TENANT } from './trails';

export const auditPage: Page = {
  title: 'Audit',
  path: '/audit',
  icon: 'list',
  summary: 'Who was allowed or refused, when, and why.',
  area: 'accounts',
  guard: anyOf(READS_PLATFORM, READS_TENANT),
  component: Audit,
};
