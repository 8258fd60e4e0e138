import { fits } from '../sql/id-types';
import type { Query, Statement } from '../sql/statement';
import { statementRows } from '../sql/statement-rows';
import type { RowSource } from './rows';

/** Rows from a statement on the user's own tables, in one query for a batch of ids. */
export function sqlSource(statement: Statement, query: Query): RowSource<unknown> {
  return async (ids, actor) => {
    const { actor: type } = await statement.columns(query);
    if (type && !(actor && fits(actor.id, type))) return ids.map(() => null);
    const found = await statementRows(statement, query, ids, actor?.id);
    return ids.map((id, index) => {
      const rows = found[index];
      return rows ? new Map([[id, rows.map((row) => ({ ...row }))]]) : null;
    });
  };
}
