import type { ReactElement } from 'react';
import { PageHeader } from '../ui/page-header';

export function Tenant(): ReactElement {
  return <PageHeader title="Tenant">Members and their roles, API keys, and dashboards.</PageHeader>;
}
