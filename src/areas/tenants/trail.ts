import { decisionsOf, type StoredDecision } from '../../audit/outcome';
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
    nodes: events.nodes.map(redact),
    edges: () => events.edges().map((edge) => ({ ...edge, node: redact(edge.node) })),
  };
}

/** The same operation may have opened a member's rooms, or what another tenant shares. */
function redact(event: StoredEvent): StoredEvent {
  if (!('decisions' in event.data)) return event;
  const decisions = decisionsOf(event).filter(concernsTenants).map(withoutForeignId);
  const data = Object.entries(event.data).filter(([key]) => key !== 'alsoAllowedIn');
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
