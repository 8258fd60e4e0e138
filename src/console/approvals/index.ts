import { signedIn } from '../guards/guard';
import type { Page } from '../shell/page';
import { Approvals } from './approvals';

export const approvalsPage: Page = {
  title: 'Approvals',
  path: '/approvals',
  icon: 'inbox',
  summary: 'Changes that an AI has proposed, waiting for a person to decide.',
  area: 'workspaces',
  guard: signedIn,
  component: Approvals,
};
