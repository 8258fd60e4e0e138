import type { ReactElement } from 'react';
import { PageHeader } from '../ui/page-header';

export function Approvals(): ReactElement {
  return (
    <PageHeader title="Approvals">
      Changes that an AI has proposed, waiting for a person to decide.
    </PageHeader>
  );
}
