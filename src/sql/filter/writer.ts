import type { Scope } from '../../policy/policy';
import { fewer } from '../estimates';
import type { Clause, Condition } from './clauses';
import { LinearCycle } from './linear-cycle';
import { cycleOf, isOutright, recurrences } from './recursion';
import { defineByRounds } from './rounds';
import { isAmong, type Sources } from './sources';

/** What stands for a clause's set, and how to test an id against it. */
interface Binding {
  readonly set: string;
  readonly has: (id: string) => string;
}

/**
 * Writes a clause as SQL, in two ways. A *set* starts at the caller, follows links backwards, and
 * selects every id on which the clause holds. A *test* asks about one id, and is never null.
 *
 * Where a platform role gives a clause on every object, its set has those that a link leads to,
 * since a test turns to a set only behind a link.
 *
 * `offset 0` keeps a subquery a look-up by its index. PostgreSQL cannot estimate a recursion, and
 * would otherwise read whole tables.
 */
export class Writer {
  private readonly sets = new Map<Clause, Binding>();
  private readonly definitions: string[] = [];

  constructor(readonly sources: Sources) {}

  /** A `select`, after the definitions that all which has been written refers to. */
  complete(select: string): string {
    return this.definitions.length > 0
      ? `with recursive ${this.definitions.join(',\n')}\n${select}`
      : select;
  }

  define(definition: string): void {
    this.definitions.push(definition);
  }

  /** Says what stands for a clause's set from here on. */
  bind(clause: Clause, set: string, has = (id: string) => isAmong(id, set)): void {
    this.sets.set(clause, { set, has });
  }

  /** @param visiting the clauses being tested on this id, which cannot vouch for themselves. */
  test(clause: Clause, id: string, visiting: readonly Clause[] = []): string {
    if (visiting.includes(clause)) return 'false';
    const grounds = this.any(clause.scope, clause.grounds, id, [...visiting, clause]);
    return clause.unless.length > 0
      ? `(${grounds} and not ${this.any(clause.scope, clause.unless, id)})`
      : grounds;
  }

  /** The set that some of a clause's grounds give. It may repeat an id. */
  given(clause: Clause, grounds = clause.grounds, cycle: readonly Clause[] = []): string {
    const { scope, unless } = clause;
    const set = this.union(
      scope,
      grounds.flatMap((ground) => this.setsOf(scope, ground, cycle)),
    );
    return unless.length > 0 ? this.where(set, (id) => `not ${this.any(scope, unless, id)}`) : set;
  }

  any(
    scope: Scope,
    conditions: readonly Condition[],
    id: string,
    visiting: readonly Clause[] = [],
  ): string {
    const tests = conditions.map((condition) => this.testOf(scope, condition, id, visiting));
    return `(${tests.join(' or ') || 'false'})`;
  }

  private testOf(
    scope: Scope,
    condition: Condition,
    id: string,
    visiting: readonly Clause[],
  ): string {
    const { sources } = this;
    switch (condition.kind) {
      case 'always':
        return 'true';
      case 'member':
      case 'owner': {
        const set = sources.memberships(scope, condition);
        return set ? isAmong(id, set) : 'false';
      }
      case 'flag': {
        const [rows, row] = [sources.flag(scope, condition.name), sources.newName()];
        return `exists (select from ${rows} ${row} where ${row}.usher_id = ${id} offset 0)`;
      }
      case 'clause':
        return this.test(condition.clause, id, visiting);
      case 'link': {
        const [rows, row] = [sources.link(scope, condition.link), sources.newName()];
        const { clause } = condition;
        const target = `${row}.usher_target`;
        const holds = isOutright(clause)
          ? `${target} is not null and ${this.test(clause, target)}`
          : this.bindingOf(clause).has(target);
        return `exists (select from ${rows} ${row} where ${row}.usher_id = ${id} and ${holds} offset 0)`;
      }
      case 'all':
        return `(${condition.parts.map((part) => this.testOf(scope, part, id, visiting)).join(' and ')})`;
    }
  }

  private bindingOf(clause: Clause): Binding {
    const known = this.sets.get(clause);
    if (known) return known;
    const cycle = cycleOf(clause);
    if (cycle.length === 0) {
      const name = this.sources.newName();
      this.define(`${name} as (select distinct * from (${this.given(clause)}) usher_ids)`);
      this.bind(clause, `select * from ${name}`);
    } else {
      const grounds = cycle.flatMap((member) => member.grounds);
      const isLinear = grounds.every((ground) => recurrences(ground, cycle) <= 1);
      if (isLinear) new LinearCycle(cycle, this).define();
      else defineByRounds(cycle, this);
    }
    return this.bindingOf(clause);
  }

  private setsOf(scope: Scope, condition: Condition, cycle: readonly Clause[]): string[] {
    const { sources } = this;
    switch (condition.kind) {
      case 'always':
        return sources.targets(scope);
      case 'member':
      case 'owner':
        return [sources.memberships(scope, condition) ?? []].flat();
      case 'flag':
        return [
          `select ${sources.typed(scope, 'usher_id')} from ${sources.flag(scope, condition.name)} usher_flagged`,
        ];
      case 'clause':
        return [this.bindingOf(condition.clause).set];
      case 'link':
        return [
          `select ${sources.typed(scope, 'usher_linked.usher_id')}
            from ${fewer(this.bindingOf(condition.clause).set)} usher_targets(usher_id), lateral (
              select usher_id from ${sources.link(scope, condition.link)} usher_links
              where usher_target = usher_targets.usher_id offset 0) usher_linked`,
        ];
      case 'all': {
        // One part gives the ids, and the others test them. A flag is likely to give the most.
        const rank = (part: Condition): number =>
          recurrences(part, cycle) > 0 ? 0 : part.kind === 'flag' ? 2 : 1;
        const parts = condition.parts.toSorted((a, b) => rank(a) - rank(b));
        const others: Condition = { kind: 'all', parts: parts.slice(1) };
        const first = this.union(
          scope,
          parts.slice(0, 1).flatMap((part) => this.setsOf(scope, part, cycle)),
        );
        return [this.where(first, (id) => this.testOf(scope, others, id, []))];
      }
    }
  }

  private union(scope: Scope, sets: readonly string[]): string {
    return sets.join('\nunion all ') || `select ${this.sources.typed(scope, 'null')} where false`;
  }

  private where(set: string, test: (id: string) => string): string {
    const row = this.sources.newName();
    // Without `offset 0` the test would be copied into each part of the union, and planned in each.
    return `select * from (${set} offset 0) ${row}(usher_id) where ${test(`${row}.usher_id`)}`;
  }
}
