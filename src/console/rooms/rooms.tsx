import type { ReactElement } from 'react';
import { PageHeader } from '../ui/page-header';

export function Rooms(): ReactElement {
  return (
    <PageHeader title="Rooms">Live interviews, where each control follows your role.</PageHeader>
  );
}
