import type { ReactElement } from 'react';
import type { DashboardSummaryFragment } from '../../generated';
import { Badge } from '../../ui/badge';

/** Who sees a dashboard. Sharing counts only while it is public. */
export function Audience({ of }: { of: DashboardSummaryFragment }): ReactElement {
  if (!of.isPublic) return <Badge tone="warn">Private</Badge>;
  return of.allowGlobal ? <Badge tone="accent">All tenants</Badge> : <Badge>Public</Badge>;
}
