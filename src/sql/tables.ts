import type { Scope } from '../policy/policy';
import { statementsOf, type Declaration } from './declaration';
import { commonType, fits, type IdType } from './id-types';
import type { Query, Statement } from './statement';

/** A scope's statements, with what the database has told about their columns. */
export interface Table extends Declaration {
  readonly scope: Scope;
  readonly idType: IdType;
  readonly actorType: IdType | undefined;
  readonly hasOwner: boolean;
}

export type Tables = ReadonlyMap<Scope, Table>;

/** The tables of those of some scopes that are in SQL. Only the first use of one costs queries. */
export async function describeTables(
  declarations: ReadonlyMap<Scope, Declaration>,
  scopes: Iterable<Scope>,
  query: Query,
): Promise<Tables> {
  const tables = new Map<Scope, Table>();
  // One at a time, since `query` may run them all on one connection.
  for (const scope of scopes) {
    const declaration = declarations.get(scope);
    if (!declaration) continue;
    const own = statementsOf(declaration);
    const idType = await idTypeOf(own, linksInto(scope, declarations), query);
    const { actor, hasOwner = false } = (await declaration.members?.columns(query)) ?? {};
    tables.set(scope, { ...declaration, scope, idType, actorType: actor, hasOwner });
  }
  return tables;
}

export function linksInto(
  scope: Scope,
  declarations: ReadonlyMap<Scope, Declaration>,
): Statement[] {
  return [...declarations].flatMap(([from, { links }]) =>
    [...links].flatMap(([name, link]) => (from.links.get(name) === scope ? [link] : [])),
  );
}

/** The one type of all the columns that hold a scope's ids. */
async function idTypeOf(own: Statement[], incoming: Statement[], query: Query): Promise<IdType> {
  let found: { type: IdType; place: string } | undefined;
  for (const [column, statements] of [
    ['id', own],
    ['target', incoming],
  ] as const) {
    for (const statement of statements) {
      const type = (await statement.columns(query))[column] ?? 'text';
      found ??= { type, place: statement.place };
      const common = commonType(found.type, type);
      if (!common) {
        for (const other of [...own, ...incoming]) other.forgetColumns();
        throw statement.mistake(
          `"${column}" is of the type ${type}, but the same ids are of the type ${found.type} ` +
            `in ${found.place}. Cast one of the two.`,
        );
      }
      found.type = common;
    }
  }
  return found?.type ?? 'text';
}

/** Whether the statement of members could have a row for this caller. */
export function mayBeMember({ actorType }: Table, actorId: string | undefined): boolean {
  return actorId !== undefined && actorType !== undefined && fits(actorId, actorType);
}
