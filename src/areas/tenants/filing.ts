import type { Trail } from '../../audit/trail';

/** Whether each filed trail has a subject of its own yet. */
const filed = new WeakMap<Trail, boolean>();

/**
 * An operation is on record in the tenant that its caller acts in, whatever ids it names. So one
 * that reaches for another tenant, or reads what that one shares, never shows in the other's trail.
 */
export function fileUnder(trail: Trail, tenantId: string | undefined, subjectId?: string): void {
  const hasSubject = filed.get(trail);
  if (hasSubject === true || (hasSubject === false && subjectId === undefined)) return;
  filed.set(trail, subjectId !== undefined);
  const id = subjectId ?? tenantId ?? null;
  trail.about({ kind: 'tenant', id, scope: 'tenant', scopeId: tenantId });
}

/** Names what an action in a tenant is about, such as the key that it has made. */
export function fileAbout(trail: Trail, tenantId: string, kind: string, id: string): void {
  filed.set(trail, true);
  trail.about({ kind, id, scope: 'tenant', scopeId: tenantId });
}
