import { ExactNumber, parseJson } from '../json';
import { wrongClaim } from './token-errors';

/** A verified token's payload. A number that a double would change is an `ExactNumber`. */
export type Claims = Readonly<Record<string, unknown>>;

/** The payload of a token whose signature has held. */
export function parseClaims(token: string): Claims {
  const [, payload = ''] = token.split('.');
  const claims = parseJson(new TextDecoder().decode(Buffer.from(payload, 'base64url')));
  return isMapping(claims) ? claims : {};
}

/**
 * A claim by its whole name, such as `https://example.com/roles`, or else by its path, such as
 * `realm_access.roles`. Undefined if the token has neither.
 */
export function readClaim(claims: Claims, name: string): unknown {
  if (Object.hasOwn(claims, name)) return claims[name];
  let value: unknown = claims;
  for (const step of name.split('.')) {
    value = isMapping(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  }
  return value;
}

/** @throws UsherError unless the claim is absent, a list of names, or names between spaces. */
export function readRoles(claims: Claims, name: string): readonly string[] {
  const value = readClaim(claims, name) ?? [];
  if (typeof value === 'string') return value.split(/\s+/).filter(Boolean);
  if (Array.isArray(value) && value.every((role) => typeof role === 'string')) return value;
  throw wrongClaim(name);
}

function isMapping(value: unknown): value is Claims {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && !Array.isArray(value) && !(value instanceof ExactNumber);
}
