import { decisionsOf, type StoredDecision } from '../../audit/outcome';
import { listEvents, type EventFilter, type StoredEvent } from '../../audit/reading';
import type { Connection, PageArguments } from '../../database/paging';
import type { Context } from './context';
import { decidedTenant } from './standing';
import { readTenant } from './wall';

/** These cover every scope that an operation touched. */
const OF_ALL_SCOPES = ['allowed', 'denied', 'alsoAllowedIn'];

/** What was done in the caller's tenant: see `fileUnder`. */
export async function listTenantEvents(
  context: Context,
  page: PageArguments,
  filter: EventFilter | null | undefined,
): Promise<Connection<StoredEvent>> {
  const tenantId = decidedTenant(context);
  const own = { scope: 'tenant', scopeId: tenantId };
  // The table is outside the wall, but as large as any inside it, and needs the same time limit.
  const events = await readTenant(context.db, tenantId, (db) => listEvents(db, page, own, filter));
  return {
    ...events,
    // The page's own count would use a connection that has gone back to the pool.
    totalCount: () =>
      readTenant(context.db, tenantId, async (db) =>
        (await listEvents(db, { first: 0 }, own, filter)).totalCount(),
      ),
    nodes: events.nodes.map(redact),
    edges: () => events.edges().map((edge) => ({ ...edge, node: redact(edge.node) })),
  };
}

/** The same operation may have opened a member's rooms, or what another tenant shares. */
function redact(event: StoredEvent): StoredEvent {
  if (!('decisions' in event.data)) return event;
  const all = decisionsOf(event);
  const decisions = all.filter(concernsTenants).map(withoutForeignId);
  // A read stores the error of whichever root field failed first.
  const isMixedRead = event.type.startsWith('tenant.read.') && decisions.length < all.length;
  const hidden = isMixedRead ? [...OF_ALL_SCOPES, 'code', 'reason'] : OF_ALL_SCOPES;
  const data = Object.entries(event.data).filter(([key]) => !hidden.includes(key));
  return { ...event, data: { ...Object.fromEntries(data), decisions } };
}

/** A tenant's guards, and whatever refused one of its keys. */
function concernsTenants({ scope, code, reason }: StoredDecision): boolean {
  return scope === 'tenant' || code === 'UNAUTHENTICATED' || reason === 'CALLER_NOT_ADMITTED';
}

/** Below a root field, the id that did not match was not the caller's own word. */
function withoutForeignId(decision: StoredDecision): StoredDecision {
  const isRoot = /^(Query|Mutation|Subscription)\./.test(decision.field ?? '');
  return decision.reason === 'TENANT_MISMATCH' && !isRoot ? { ...decision, id: null } : decision;
}
