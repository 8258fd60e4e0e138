import { fits } from './id-types';
import type { Query, Statement } from './statement';

/** A members' row has `role` and `owner`, a link's has `target`, and a flag's has its id alone. */
export interface FactRow {
  readonly id: string;
  readonly role?: string | null;
  readonly owner?: boolean;
  readonly target?: string;
}

/**
 * One statement's rows for a batch of ids, in one query.
 *
 * @param actorId whose rows to give, for a statement of members.
 * @returns for each id, in order, its rows; or null if the id does not fit the column, which means
 *   that there is no such object.
 * @throws SetupError with the statement's place.
 */
export async function statementRows(
  statement: Statement,
  query: Query,
  ids: readonly string[],
  actorId?: string,
): Promise<(FactRow[] | null)[]> {
  const { id: type, actor, target, hasOwner } = await statement.columns(query);
  const found = new Map(ids.filter((id) => fits(id, type)).map((id) => [id, Array.of<FactRow>()]));
  const columns = ['cast(s.id as text) as id'];
  const conditions = [`s.id = any(cast($1 as ${type}[]))`];
  const values: unknown[] = [[...found.keys()]];
  if (actor) {
    columns.push(
      'cast(s.role as text) as role',
      `${hasOwner ? 's.owner is true' : 'false'} as owner`,
    );
    conditions.push(`s.actor = cast($2 as ${actor})`);
    values.push(actorId);
  }
  if (target) {
    columns.push('cast(s.target as text) as target');
    conditions.push('s.target is not null');
  }

  if (found.size > 0 && (!actor || (actorId !== undefined && fits(actorId, actor)))) {
    const text = `select ${columns.join(', ')} from ${statement.subquery} s where ${conditions.join(' and ')}`;
    for (const row of await statement.rows<FactRow>(query, text, values)) {
      found.get(row.id)?.push(row);
    }
  }
  return ids.map((id) => found.get(id) ?? null);
}
