import { describeValue } from '../../errors/wording';
import type { Actor } from '../../policy/facts';
import type { Capability, Scope } from '../../policy/policy';
import { allTermsOf, closureOf, rolesIn } from '../../policy/terms';
import { rangeOf } from '../id-types';
import type { Filter } from '../options';
import type { SqlFacts } from '../sql-facts';
import { rowsOf, type Query } from '../statement';
import type { Tables } from '../tables';
import { Clauses, type Clause } from './clauses';
import { isOutright, premisesOf } from './recursion';
import { Sources } from './sources';
import { Writer } from './writer';

/** Up to this many objects, it is quicker to list a caller's than to test the rows of a table. */
const FEW = 2000;

const NAME = String.raw`(?:[\p{L}_][\p{L}\d_$]*|"[^"\0]+")`;
const COLUMN = new RegExp(String.raw`^${NAME}(?:\.${NAME}){0,2}$`, 'u');

export interface FilterRequest {
  readonly scope: Scope;
  readonly capability: Capability;
  readonly actor: Actor | null;
  readonly column: unknown;
  /** What stands for the caller's id in the text, such as `$1`. */
  readonly parameter: string;
}

/** A condition that is true of the ids on which the caller holds a capability, and else false. */
export async function writeFilter<Context>(
  facts: SqlFacts<Context> | undefined,
  context: Context,
  { scope, capability, actor, column, parameter }: FilterRequest,
): Promise<Filter> {
  if (typeof column !== 'string' || !COLUMN.test(column)) {
    throw new TypeError(
      `Expected the "column" to be a name such as d.id, but got ${describeValue(column)}.`,
    );
  }
  const scopes = scopesBehind(scope, capability);
  const missing = scopes.find((needed) => !facts?.declarations.has(needed));
  if (!facts || missing) {
    throw new TypeError(
      `A filter for "${capability.name}" needs the facts of the scope "${(missing ?? scope).name}", ` +
        'and they are not in "sql.facts".',
    );
  }

  return facts.using(scopes, actor?.id, context, async (tables, query) => {
    const clause = new Clauses(actor).holding(scope, capability);
    const isOpenEnded = [clause, ...premisesOf(clause)].some(isOutright);
    const isFew = !isOpenEnded && (await holdsOnFew(clause, tables, actor, query));

    const sources = new Sources(tables, actor?.id, parameter);
    const writer = new Writer(sources);
    const conditions = [`${column} is not null`];
    const type = sources.typeOf(scope);
    const range = rangeOf(type);
    // An empty id, or one that does not fit the statements' columns, names no object.
    if (type === 'text') conditions.push(`cast(${column} as text) <> ''`);
    if (range && isOpenEnded) conditions.push(`${column} between ${range[0]} and ${range[1]}`);

    if (isFew) {
      const ids = `select * from (${writer.given(clause)}) usher_ids(usher_id) where usher_id is not null`;
      conditions.push(`${column} = any(array(${writer.complete(ids)}))`);
    } else {
      conditions.push(`(${writer.complete(`select ${writer.test(clause, column)}`)})`);
    }
    return { text: `( ${conditions.join(' and ')})`, values: valuesOf(sources, actor) };
  });
}

/** It only chooses between two conditions that mean the same, so its answer cannot go stale. */
async function holdsOnFew(
  clause: Clause,
  tables: Tables,
  actor: Actor | null,
  query: Query,
): Promise<boolean> {
  const sources = new Sources(tables, actor?.id, '$1');
  const writer = new Writer(sources);
  const ids = writer.given({ ...clause, unless: [] });
  const text = writer.complete(`select 1 from (${ids}) usher_ids offset ${FEW} limit 1`);
  return (await rowsOf(query, text, valuesOf(sources, actor))).length === 0;
}

function valuesOf({ hasParameter }: Sources, actor: Actor | null): string[] {
  return hasParameter && actor ? [actor.id] : [];
}

/** The scopes that a capability rests on, for any caller. */
function scopesBehind(scope: Scope, { grantedBy }: Capability): Scope[] {
  const granting = [...scope.roles.values()].filter(({ name }) => grantedBy.has(name));
  const roles = closureOf([...granting, ...rolesIn(scope.unless)], allTermsOf);
  return [...new Set([scope, ...[...roles].map((role) => role.scope)])];
}
