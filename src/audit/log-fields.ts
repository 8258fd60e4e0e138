import type { AuditEvent } from './events';

const MAX_CHARACTERS = 128;
const MAX_ITEMS = 100;

/** An audit event as the fields of a log line. Clients choose ids, so text and lists are cut. */
export function toLogFields({ type, userId, scopeId, data }: AuditEvent): object {
  // The line names its operation already.
  return { type, userId, ...cutFields({ scopeId, ...data, operationName: undefined }) };
}

function cutFields(fields: object): object {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, cut(value)]));
}

function cut(value: unknown): unknown {
  if (typeof value === 'string') {
    return value.length > MAX_CHARACTERS ? `${value.slice(0, MAX_CHARACTERS)}…` : value;
  }
  if (Array.isArray(value)) return value.slice(0, MAX_ITEMS).map(cut);
  return typeof value === 'object' && value !== null ? cutFields(value) : value;
}
