import type { ReactElement } from 'react';
import { PageHeader } from '../ui/page-header';

export function Audit(): ReactElement {
  return <PageHeader title="Audit">Who was allowed or refused, when, and why.</PageHeader>;
}
