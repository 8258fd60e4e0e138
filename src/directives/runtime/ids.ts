import { ExactNumber } from '../../json';
import type { IdPath } from '../plan';

/** Stands for the id that a scope supplies by default, which is itself a fact to load. */
export const DEFAULT_ID = Symbol('default id');

export type Id = string | typeof DEFAULT_ID | undefined;

export function readId(path: IdPath | undefined, parent: unknown, args: unknown): Id {
  switch (path?.from) {
    case 'parent':
      return toId(readParent(parent, path.keys));
    case 'args':
      return toId(readKeys(args, path.keys));
    case 'input':
      return toId(path.value);
    case 'default':
      return DEFAULT_ID;
    case undefined:
      return undefined;
  }
}

/** Ids are opaque strings. A number counts as its digits, and anything else as no id. */
export function toId(value: unknown): string | undefined {
  if (typeof value === 'string') return value === '' ? undefined : value;
  if (value instanceof ExactNumber) return value.isInteger ? value.text : undefined;
  return typeof value === 'bigint' || Number.isSafeInteger(value) ? String(value) : undefined;
}

export function readKeys(root: unknown, keys: readonly PropertyKey[]): unknown {
  let value = root;
  for (const key of keys) {
    if (!isObject(value)) return undefined;
    value = value[key];
  }
  return value;
}

const DELEGATION_MARK = Symbol.for('subschemaErrors');

/**
 * graphql-tools marks the objects that come from another schema. Their keys are the client's
 * aliases, so the client would choose the id: such an object has none.
 */
function isDelegated(parent: unknown): boolean {
  return isObject(parent) && parent[DELEGATION_MARK] !== undefined;
}

function readParent(parent: unknown, keys: readonly string[]): unknown {
  let value = parent;
  for (const key of keys) {
    if (!isObject(value) || isDelegated(value)) return undefined;
    value = value[key];
  }
  return value;
}

function isObject(value: unknown): value is Readonly<Record<PropertyKey, unknown>> {
  return typeof value === 'object' && value !== null;
}
