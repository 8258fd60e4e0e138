import type { Scope } from '../../policy/policy';
import { fewer } from '../estimates';
import type { IdType } from '../id-types';
import type { Statement } from '../statement';
import { linksInto, mayBeMember, type Table, type Tables } from '../tables';
import type { Condition } from './clauses';

/**
 * The user's statements, as a filter selects from them. Every name that a filter brings into scope
 * starts with `usher_`, so that none hides a column or a table of the statement around it.
 */
export class Sources {
  /** Whether the text so far has the parameter. PostgreSQL refuses a value for none. */
  hasParameter = false;
  private names = 0;

  /** @param parameter stands for the caller's id, such as `$1`. */
  constructor(
    private readonly tables: Tables,
    private readonly actorId: string | undefined,
    private readonly parameter: string,
  ) {}

  newName(): string {
    return `usher_${++this.names}`;
  }

  typeOf(scope: Scope): IdType {
    return this.tableOf(scope).idType;
  }

  /** An id in the one type and collation that the parts of a recursive union need. */
  typed(scope: Scope, id: string): string {
    const type = this.typeOf(scope);
    return `cast(${id} as ${type})${type === 'text' ? ' collate "default"' : ''}`;
  }

  /** Selects the ids where the caller has one of some roles, or is the owner, if there can be any. */
  memberships(
    scope: Scope,
    condition: Condition & { kind: 'member' | 'owner' },
  ): string | undefined {
    const table = this.tableOf(scope);
    if (!table.members || !mayBeMember(table, this.actorId)) return undefined;
    if (condition.kind === 'owner' && !table.hasOwner) return undefined;
    this.hasParameter = true;
    const test =
      condition.kind === 'owner'
        ? 'owner'
        : `cast(role as text) in (${condition.roles.map(quoted).join(', ')})`;
    const actor = `cast(cast(${this.parameter} as text) as ${table.actorType})`;
    return `${this.idsIn(scope, table.members)} where actor = ${actor} and ${test}`;
  }

  /** To stand after `from`, with the column `usher_id`. */
  flag(scope: Scope, name: string): string {
    const { subquery } = declared(this.tableOf(scope).flags.get(name));
    return `(select id as usher_id from ${subquery} usher_facts)`;
  }

  /** To stand after `from`, with the columns `usher_id` and `usher_target`. */
  link(scope: Scope, name: string): string {
    const { subquery } = declared(this.tableOf(scope).links.get(name));
    return `(select id as usher_id, target as usher_target from ${subquery} usher_facts)`;
  }

  /** Each selects the ids that one link into a scope leads to. */
  targets(scope: Scope): string[] {
    return linksInto(scope, this.tables).map((link) => this.idsIn(scope, link, 'target'));
  }

  private idsIn(scope: Scope, { subquery }: Statement, column = 'id'): string {
    return `select ${this.typed(scope, column)} from ${subquery} usher_facts`;
  }

  private tableOf(scope: Scope): Table {
    return declared(this.tables.get(scope));
  }
}

function declared<Found>(found: Found | undefined): Found {
  if (found === undefined) throw new Error('A filter reached a fact that has no statement.');
  return found;
}

/** A role's name, from the policy. It reads the same whatever `standard_conforming_strings` is. */
function quoted(name: string): string {
  return `${name.includes('\\') ? 'E' : ''}'${name.replace(/['\\]/g, '$&$&')}'`;
}

/** An array is taken to be short, so PostgreSQL hashes it once. `is true` keeps it from a join. */
export function isAmong(id: string, set: string): string {
  return `(${id} in (select unnest(array${fewer(set)}))) is true`;
}
