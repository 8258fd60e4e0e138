import { accessPage } from '../access';
import { approvalsPage } from '../approvals';
import { auditPage } from '../audit';
import { explorerPage } from '../explorer';
import { roomsPage } from '../rooms';
import { tenantPage } from '../tenant';
import type { Page } from './page';
import { useServerInfo } from './server-info';

const PAGES = [explorerPage, accessPage, roomsPage, tenantPage, approvalsPage, auditPage];

/** The pages of the areas that are switched on, in the navigation's order. */
export function usePages(): readonly Page[] {
  const { enabledAreas } = useServerInfo();
  return PAGES.filter(({ area }) => area === undefined || enabledAreas.includes(area));
}
