import type { Clause } from './clauses';
import type { ClauseWriter } from './recursion';

/**
 * The least sets that the clauses of any cycle allow: a row for each round, with every whole set as
 * an array, until none grows. That is slow, but an `all` can ask twice about the round before,
 * where a recursive query may name its own rows only once.
 */
export function defineByRounds(cycle: readonly Clause[], writer: ClauseWriter): void {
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
