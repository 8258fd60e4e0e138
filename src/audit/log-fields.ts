import type { AuditEvent } from './events';

const MAX_CHARACTERS = 128;
const MAX_ITEMS = 100;

/** An audit event as the fields of a log line. Clients choose ids, so text and lists are cut. */
export function toLogFields({ type, userId, scopeId, data }: AuditEvent): object {
  const cause = { code: asCode(data.code), reason: asCode(data.reason) };
  // The line names its operation already.
  return { type, userId, ...cutFields({ scopeId, ...data, ...cause, operationName: undefined }) };
}

/** A service's own error may have a sentence there, which may quote what the client sent. */
function asCode(value: unknown): string | undefined {
  return typeof value === 'string' && /^[A-Z][A-Z\d_]*$/.test(value) ? value : undefined;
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
