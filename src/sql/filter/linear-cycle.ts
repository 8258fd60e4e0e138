import type { Scope } from '../../policy/policy';
import { fewer } from '../estimates';
import type { Clause, Condition } from './clauses';
import { recurrences, type ClauseWriter } from './recursion';
import { isAmong } from './sources';

/** Up to this many rows, it is quicker to list a cycle's sets than to climb from each id. */
const SHORT = 250;

/** A statement that has run this long tests many ids, and listing even a long set then pays. */
const IS_EARLY = `clock_timestamp() < statement_timestamp() + interval '20 ms'`;

/**
 * The least sets that the clauses of a cycle allow: a row for each clause on each object, which
 * leads to further rows. Each ground must lead back into the cycle once at most, since a step sees
 * one row. `union` ends a cycle in the data.
 */
export class LinearCycle {
  /** A row has a column of ids for each, of which all but one are null. */
  private readonly scopes: Scope[];
  private readonly columns: string;
  private readonly seeds: string;
  private readonly all: string;

  constructor(
    private readonly cycle: readonly Clause[],
    private readonly writer: ClauseWriter,
  ) {
    this.scopes = [...new Set(cycle.map(({ scope }) => scope))];
    this.columns = ['usher_clause', ...this.scopes.map((_, at) => `usher_id${at}`)].join(', ');
    this.seeds = writer.sources.newName();
    this.all = writer.sources.newName();
  }

  define(): void {
    const { cycle, writer, columns, seeds, all } = this;
    const row = writer.sources.newName();
    writer.define(`${seeds}(${columns}) as (${this.rowsGiven(0)})`);
    for (const clause of cycle) {
      writer.bind(clause, `select ${row}.${this.columnOf(clause)} where ${this.isOf(row, clause)}`);
    }
    writer.define(`${all}(${columns}) as (select * from ${seeds}
      union select usher_next.* from ${fewer(`table ${all}`)} ${row}, lateral (${this.rowsGiven(1)}) usher_next)`);
    for (const clause of cycle) {
      const set = this.idsIn(all, clause);
      // PostgreSQL works out no more of a recursion than is read, and this much of it only once.
      const isLong = `exists (select from ${all} offset ${SHORT})`;
      writer.bind(
        clause,
        set,
        (id) =>
          `case when ${IS_EARLY} and ${isLong} then ${this.climb(clause, id)} else ${isAmong(id, set)} end`,
      );
    }
  }

  /** The rows from the grounds that lead back into the cycle so many times. */
  private rowsGiven(times: 0 | 1): string {
    const { cycle, writer } = this;
    const selects = cycle.map((clause) => {
      const set = writer.given(clause, this.groundsOf(clause, times), cycle);
      return `select ${this.rowFor(clause, 'usher_id')} from (${set}) usher_ids(usher_id)`;
    });
    return selects.join('\nunion all ');
  }

  /** Goes the other way: from one id along its links, until it meets a seed. */
  private climb(start: Clause, id: string): string {
    const { cycle, writer, columns } = this;
    const [above, row] = [writer.sources.newName(), writer.sources.newName()];
    const steps = cycle.flatMap((clause) =>
      this.groundsOf(clause, 1).map((ground) => this.stepUp(clause, ground, row)),
    );
    const isSeed = cycle.map((clause) => {
      const seeded = isAmong(`${row}.${this.columnOf(clause)}`, this.idsIn(this.seeds, clause));
      return `${this.isOf(row, clause)} and ${seeded}`;
    });
    return `exists (with recursive ${above}(${columns}) as (select ${this.rowFor(start, id)}
        union select usher_next.* from ${fewer(`table ${above}`)} ${row}, lateral (${steps.join(' union all ')}) usher_next)
      select from ${above} ${row} where ${isSeed.join(' or ')})`;
  }

  /** The rows that would give a row's clause through this ground, if all else allows it. */
  private stepUp(clause: Clause, ground: Condition, row: string): string {
    const { cycle, writer } = this;
    const { scope, unless } = clause;
    const id = `${row}.${this.columnOf(clause)}`;
    const tests = [this.isOf(row, clause), `not ${writer.any(scope, unless, id)}`];
    let select = '';
    for (const part of ground.kind === 'all' ? ground.parts : [ground]) {
      if (!('clause' in part) || !cycle.includes(part.clause)) {
        tests.push(writer.any(scope, [part], id));
      } else if (part.kind === 'link') {
        const links = writer.sources.link(scope, part.link);
        select = `${this.rowFor(part.clause, 'usher_target')} from ${links} usher_links`;
        tests.push(`usher_links.usher_id = ${id}`, 'usher_target is not null');
      } else {
        select = this.rowFor(part.clause, id);
      }
    }
    return `(select ${select} where ${tests.join(' and ')} offset 0)`;
  }

  private groundsOf({ grounds }: Clause, times: number): Condition[] {
    return grounds.filter((ground) => recurrences(ground, this.cycle) === times);
  }

  private rowFor(clause: Clause, id: string): string {
    const { sources } = this.writer;
    const ids = this.scopes.map((scope) =>
      sources.typed(scope, scope === clause.scope ? id : 'null'),
    );
    return [this.cycle.indexOf(clause), ...ids].join(', ');
  }

  private idsIn(rows: string, clause: Clause): string {
    return `select ${this.columnOf(clause)} from ${rows} where ${this.isOf(rows, clause)}`;
  }

  private isOf(row: string, clause: Clause): string {
    return this.cycle.length > 1 ? `${row}.usher_clause = ${this.cycle.indexOf(clause)}` : 'true';
  }

  private columnOf({ scope }: Clause): string {
    return `usher_id${this.scopes.indexOf(scope)}`;
  }
}
