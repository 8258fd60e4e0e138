import { readClaim } from '../identity/claims';
import type { Callers } from '../upstreams/callers';
import { isFields, type Fields } from '../upstreams/calls/result';
import { byId, type RowSource } from './rows';

/**
 * Rows from the caller's token: a list of them, or a mapping from each id to its `column`. A flag
 * has no column, and may be a list of ids.
 */
export function claimSource<Context>(
  name: string,
  column: string | undefined,
  { claimsOf }: Callers<Context>,
  isStrict: boolean,
): RowSource<Context> {
  function rowsIn(claim: unknown): readonly Fields[] {
    if (Array.isArray(claim) && claim.every(isFields)) return claim;
    if (column === undefined) {
      if (Array.isArray(claim)) return claim.map((id: unknown) => ({ id }));
      throw new Error(`Expected the claim "${name}" to be [{ id }] or [<id>].`);
    }
    if (isFields(claim)) return Object.entries(claim).map(([id, cell]) => ({ id, [column]: cell }));
    throw new Error(
      `Expected the claim "${name}" to be [{ id, ${column} }] or { <id>: <${column}> }.`,
    );
  }

  return (ids, _, context) => {
    const claim = readClaim(claimsOf(context) ?? {}, name);
    if (claim == null && isStrict) {
      throw new Error(`The caller has no claim "${name}", and an "unless" rests on it.`);
    }
    const rows = byId(rowsIn(claim ?? []), isStrict);
    return ids.map(() => rows);
  };
}
