import type { Membership } from '../policy/facts';
import type { Scope } from '../policy/policy';
import { fewer } from './estimates';
import { rowsOf, type Query } from './statement';
import { mayBeMember, type Table, type Tables } from './tables';

/** One object's facts, with the caller's membership. */
export interface StoredObject {
  readonly scope: Scope;
  readonly id: string;
  readonly object: { readonly links: Map<string, string[]>; readonly flags: string[] };
  membership: (Membership & { readonly role: string[]; owner: boolean }) | null;
}

/** One statement, as a part of the closure's. It is about the object `usher_r`. */
interface Fact {
  readonly table: Table;
  readonly select: (id: string) => string;
  readonly record: (stored: StoredObject, row: Row) => void;
}

interface Row {
  readonly scope: number;
  readonly id: string;
  /** Null for an object of which nothing is known. */
  readonly fact: number | null;
  readonly value: string | null;
  readonly owner: boolean;
}

export interface ClosureRequest {
  readonly scope: Scope;
  /** Each fits its column. */
  readonly ids: readonly string[];
  readonly actorId: string | undefined;
  /** The most objects that one decision may rest on. */
  readonly limit: number;
}

/**
 * Loads some objects and all that their links lead to, in one statement. Past the limit it leaves
 * out the farthest objects, to be asked for later, and never a part of one's facts.
 */
export async function loadClosure(
  tables: Tables,
  query: Query,
  { scope, ids, actorId, limit }: ClosureRequest,
): Promise<Iterable<StoredObject>> {
  const scopes = [...tables.keys()];
  const facts = [...tables.values()].flatMap((table) => factsOf(table, actorId, limit));
  // The ids of all scopes share a column, and only this scope's may be cast to its type.
  const idIn = ({ scope: own, idType }: Table): string =>
    `cast(case when usher_r.scope = ${scopes.indexOf(own)} then usher_r.id end as ${idType})`;
  const isIn = (table: Table): string => `usher_r.scope = ${scopes.indexOf(table.scope)}`;

  const steps = [...tables.values()].flatMap((table) =>
    [...table.links].flatMap(([name, { subquery }]) => {
      const target = scopes.findIndex((other) => other === table.scope.links.get(name));
      if (target < 0 || !scope.reach.get(table.scope)?.has(name)) return [];
      return `(select ${target}, ${asText('s.target')} from ${subquery} s
        where ${isIn(table)} and s.id = ${idIn(table)} and s.target is not null offset 0)`;
    }),
  );
  const step = `union select s.* from ${fewer('table usher_reached')} usher_r, lateral (${steps.join(' union all ')}) s`;
  const lookUps = facts.map(
    ({ table, select }, index) =>
      `select ${index}, s.* from (${select(idIn(table))}) s where ${isIn(table)}`,
  );
  const text = `with recursive usher_reached(scope, id) as (
      select ${scopes.indexOf(scope)}, * from ${fewer(IDS)} usher_ids ${steps.length > 0 ? step : ''}
    )
    select usher_r.scope, usher_r.id, f.fact, f.value, f.owner
    from (select * from usher_reached limit ${ids.length + limit}) usher_r
    left join lateral (${lookUps.join(' union all ') || NO_FACTS}) f(fact, value, owner) on true`;
  const hasActor = [...tables.values()].some((table) => mayBeMember(table, actorId));

  const found = new Map<string, StoredObject>();
  for (const row of await rowsOf<Row>(query, text, hasActor ? [ids, actorId] : [ids])) {
    const key = `${row.scope} ${row.id}`;
    const stored = found.get(key) ?? emptyObject(scopes[row.scope] ?? scope, row.id);
    found.set(key, stored);
    if (row.fact !== null) facts[row.fact]?.record(stored, row);
  }
  return found.values();
}

/** The inner `select` hides their number, so that a large batch has the plan of a small one. */
const IDS = 'select unnest((select cast($1 as text[])))';
const NO_FACTS = 'select 0, null, false where false';

/** `offset 0` keeps each a look-up by its index, whatever PostgreSQL guesses about the recursion. */
function factsOf(table: Table, actorId: string | undefined, limit: number): Fact[] {
  const links = [...table.links].map(([name, { subquery }]): Fact => ({
    table,
    // One target more than the limit fails any decision that follows the link.
    select: (id) => `select ${asText('s.target')}, false from (select distinct s.target
      from ${subquery} s where s.id = ${id} and s.target is not null limit ${limit + 1}) s`,
    record({ object }, { value }) {
      if (value !== null && !object.links.get(name)?.push(value)) object.links.set(name, [value]);
    },
  }));
  const flags = [...table.flags].map(([name, { subquery }]): Fact => ({
    table,
    select: (id) => `select text '', false from ${subquery} s where s.id = ${id} limit 1`,
    record: ({ object }) => void object.flags.push(name),
  }));
  if (!table.members || !mayBeMember(table, actorId)) return [...links, ...flags];

  const { subquery } = table.members;
  const members: Fact = {
    table,
    select: (id) => `select ${asText('s.role')}, ${table.hasOwner ? 's.owner is true' : 'false'}
      from ${subquery} s
      where s.id = ${id} and s.actor = cast(cast($2 as text) as ${table.actorType}) offset 0`,
    record(stored, { value, owner }) {
      stored.membership ??= { role: [], owner: false };
      if (value !== null) stored.membership.role.push(value);
      stored.membership.owner ||= owner;
    },
  };
  return [members, ...links, ...flags];
}

/** The parts of a union must agree on a collation. */
function asText(column: string): string {
  return `cast(${column} as text) collate "default"`;
}

function emptyObject(scope: Scope, id: string): StoredObject {
  return { scope, id, object: { links: new Map(), flags: [] }, membership: null };
}
