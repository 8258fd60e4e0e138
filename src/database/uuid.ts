const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** An id as it is stored, or null for a malformed one, which no row has. */
export function toUuid(id: string): string | null {
  return UUID.test(id) ? id.toLowerCase() : null;
}
