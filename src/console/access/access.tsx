import type { ReactElement } from 'react';
import { PageHeader } from '../ui/page-header';

export function Access(): ReactElement {
  return (
    <PageHeader title="Access">
      Every field against every role, with the reason for each answer.
    </PageHeader>
  );
}
