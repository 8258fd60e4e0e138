export type { StoredDecision as AuditDecision } from '../../../audit/outcome';
export type { StoredEvent as AuditEvent } from '../../../audit/reading';
