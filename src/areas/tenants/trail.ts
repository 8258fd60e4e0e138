import { decisionsOf } from '../../audit/outcome';
import { listEvents, type EventFilter, type StoredEvent } from '../../audit/reading';
import type { Connection, PageArguments } from '../../database/paging';
import type { Context } from '../context';
import { decidedTenant } from './standing';

/** What was done in the caller's tenant: see `fileUnder`. */
export async function listTenantEvents(
  context: Context,
  page: PageArguments,
  filter: EventFilter | null | undefined,
): Promise<Connection<StoredEvent>> {
  const own = { scope: 'tenant', scopeId: decidedTenant(context) };
  const events = await listEvents(context.db, page, own, filter);
  return {
    ...events,
    nodes: events.nodes.map(withoutOtherScopes),
    edges: () => events.edges().map((edge) => ({ ...edge, node: withoutOtherScopes(edge.node) })),
  };
}

/** The same operation may have read a member's rooms or workspaces, which are their own affair. */
function withoutOtherScopes(event: StoredEvent): StoredEvent {
  if (!('decisions' in event.data)) return event;
  const decisions = decisionsOf(event).filter(
    ({ scope, reason }) => scope === 'tenant' || reason === 'CALLER_NOT_ADMITTED',
  );
  return { ...event, data: { ...event.data, decisions } };
}
