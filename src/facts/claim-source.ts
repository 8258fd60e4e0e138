import { readClaim } from '../identity/claims';
import type { Callers } from '../upstreams/callers';
import { isFields, type Fields } from '../upstreams/calls/result';
import { byId, type RowSource } from './rows';

/** Rows from the caller's token: a list of them, or a mapping from each id to its `column`. */
export function claimSource<Context>(
  name: string,
  column: string,
  { claimsOf }: Callers<Context>,
): RowSource<Context> {
  function rowsIn(claim: unknown): readonly Fields[] {
    if (Array.isArray(claim) && claim.every(isFields)) return claim;
    if (isFields(claim)) return Object.entries(claim).map(([id, cell]) => ({ id, [column]: cell }));
    throw new Error(
      `Expected the claim "${name}" to be [{ id, ${column} }] or { <id>: <${column}> }.`,
    );
  }

  return (ids, _, context) => {
    const rows = byId(rowsIn(readClaim(claimsOf(context) ?? {}, name) ?? []));
    return ids.map(() => rows);
  };
}
