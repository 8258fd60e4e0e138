import type { Clause, Condition } from './clauses';
import { recurrences } from './recursion';
import type { Sources } from './sources';

// Two ways to the least sets that the clauses of a cycle allow. Both end on cycles in the data.

interface SetWriter {
  readonly sources: Sources;
  define(definition: string): void;
  bind(clause: Clause, set: string): void;
  given(clause: Clause, grounds: Condition[], cycle: readonly Clause[]): string;
}

/**
 * A row for each clause on each object, which leads to further rows. It needs each ground to lead
 * back into the cycle once at most, since a step sees one row.
 */
export function byRows(cycle: readonly Clause[], writer: SetWriter): void {
  const { sources } = writer;
  const [name, row] = [sources.newName(), sources.newName()];
  const scopes = [...new Set(cycle.map(({ scope }) => scope))];
  const columnOf = ({ scope }: Clause): string => `usher_id${scopes.indexOf(scope)}`;
  const rowsOf = (recurring: 0 | 1): string =>
    cycle
      .map((clause, index) => {
        const grounds = clause.grounds.filter((ground) => recurrences(ground, cycle) === recurring);
        const ids = scopes.map((scope) =>
          sources.typed(scope, scope === clause.scope ? 'usher_id' : 'null'),
        );
        return `select ${index}, ${ids.join(', ')} from (${writer.given(clause, grounds, cycle)}) usher_ids(usher_id)`;
      })
      .join('\nunion all ');

  cycle.forEach((clause, index) => {
    const only = cycle.length > 1 ? ` where ${row}.usher_clause = ${index}` : '';
    writer.bind(clause, `select ${row}.${columnOf(clause)}${only}`);
  });
  const columns = scopes.map((_, index) => `usher_id${index}`);
  writer.define(`${name}(usher_clause, ${columns.join(', ')}) as ((${rowsOf(0)})
    union select usher_next.* from ${name} ${row}, lateral (${rowsOf(1)}) usher_next)`);
  cycle.forEach((clause, index) => {
    writer.bind(clause, `select ${columnOf(clause)} from ${name} where usher_clause = ${index}`);
  });
}

/**
 * A row for each round, with every clause's whole set as an array, until none grows. It is slower,
 * but a step can ask twice about the round before, which a recursive query cannot about its rows.
 */
export function byRounds(cycle: readonly Clause[], writer: SetWriter): void {
  const { sources } = writer;
  const [name, last] = [sources.newName(), sources.newName()];
  const columns = cycle.map((_, index) => `usher_ids${index}`);
  const sizeOf = (round: string): string =>
    columns.map((column) => `cardinality(${round}.${column})`).join(' + ');

  cycle.forEach((clause, index) => writer.bind(clause, `select unnest(${last}.${columns[index]})`));
  const empty = cycle.map(
    ({ scope }) => `array(select ${sources.typed(scope, 'null')} where false)`,
  );
  const next = cycle.map(
    (clause) => `array(select distinct ${sources.typed(clause.scope, 'usher_id')}
      from (${writer.given(clause, clause.grounds, cycle)}) usher_ids(usher_id))`,
  );
  writer.define(`${name}(${columns.join(', ')}) as (select ${empty.join(', ')}
    union all select usher_next.* from ${name} ${last},
      lateral (select ${next.join(', ')} offset 0) usher_next(${columns.join(', ')})
    where ${sizeOf('usher_next')} > ${sizeOf(last)})`);
  cycle.forEach((clause, index) => {
    writer.bind(
      clause,
      `select unnest((select ${columns[index]} from ${name} order by ${sizeOf(name)} desc limit 1))`,
    );
  });
}
