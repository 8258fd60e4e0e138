import { describeValue } from '../errors/wording';
import type { Actor, Membership } from '../policy/facts';
import type { Policy, Scope } from '../policy/policy';
import { rolesBehindUnless } from '../policy/terms';
import { loadClosure, type ClosureRequest, type StoredObject } from './closure';
import { readDeclarations, statementsOf, type Declaration } from './declaration';
import { fits, isRespelt } from './id-types';
import type { SqlOptions } from './options';
import type { Query } from './statement';
import { statementRows } from './statement-rows';
import { describeTables, type Tables } from './tables';

type Memberships<Context> = (
  ids: readonly string[],
  actor: Actor,
  context: Context,
) => Promise<(Membership | null)[]>;

interface NoObject {
  readonly scope: Scope;
  readonly id: string;
  readonly object: null;
  readonly membership: null;
}

/** The facts in the user's own tables. It remembers their columns' types, and never a row. */
export class SqlFacts<Context> {
  readonly declarations: ReadonlyMap<Scope, Declaration>;
  /** The scopes in which a membership can block. */
  private readonly blocking: ReadonlySet<Scope>;

  constructor(
    policy: Policy,
    private readonly options: SqlOptions<Context>,
  ) {
    this.declarations = readDeclarations(policy, options);
    this.blocking = new Set([...rolesBehindUnless(policy)].map(({ scope }) => scope));
  }

  /** A function for `memberships`, for each flat scope. */
  memberships(): Record<string, Memberships<Context>> {
    const functions: Record<string, Memberships<Context>> = {};
    for (const [scope, { members }] of this.declarations) {
      if (!scope.isFlat || !members) continue;
      functions[scope.name] = async (ids, actor, context) =>
        (await statementRows(members, this.queryIn(context), ids, actor.id)).map((rows) =>
          rows?.length
            ? {
                role: rows.flatMap(({ role }) => role ?? []),
                owner: rows.some(({ owner }) => owner),
              }
            : null,
        );
    }
    return functions;
  }

  /** Some objects and all that they link to in SQL. An id that does not fit names no object. */
  objects(request: ClosureRequest, context: Context): Promise<(StoredObject | NoObject)[]> {
    const { scope } = request;
    return this.using(scope.reach.keys(), request.actorId, context, async (tables, query) => {
      const { idType = 'text' } = tables.get(scope) ?? {};
      const ids = request.ids.filter((id) => fits(id, idType));
      const unfit = request.ids.filter((id) => !fits(id, idType));
      return [
        ...unfit.map((id) => ({ scope, id, object: null, membership: null })),
        ...(ids.length > 0 ? await loadClosure(tables, query, { ...request, ids }) : []),
      ];
    });
  }

  /**
   * For a scope whose facts come from code: finds a link to an id that does not fit its column.
   * Were that taken for no object, a block on it would be missed.
   */
  async linkCheck(
    scope: Scope,
    context: Context,
  ): Promise<(links: ReadonlyMap<string, readonly string[]>) => Error | undefined> {
    const tables = await describeTables(
      this.declarations,
      scope.links.values(),
      this.queryIn(context),
    );
    return (links) => {
      for (const [name, target] of scope.links) {
        const type = tables.get(target)?.idType;
        const unfit = type && links.get(name)?.find((id) => !fits(id, type));
        if (!unfit) continue;
        return new TypeError(
          `Expected "objects.${scope.name}" to give "links.${name}" as PostgreSQL spells the ` +
            `type ${type}, but got ${describeValue(unfit)}.`,
        );
      }
      return undefined;
    };
  }

  /** After a failure the columns are asked for again, which names a statement that has broken. */
  async using<Result>(
    scopes: Iterable<Scope>,
    actorId: string | undefined,
    context: Context,
    use: (tables: Tables, query: Query) => Result | Promise<Result>,
  ): Promise<Result> {
    const query = this.queryIn(context);
    const tables = await describeTables(this.declarations, scopes, query);
    if (actorId !== undefined) this.refuseRespelt(actorId, tables);
    try {
      return await use(tables, query);
    } catch (error) {
      for (const statement of [...tables.values()].flatMap(statementsOf)) statement.forgetColumns();
      throw error;
    }
  }

  /** Were the caller `007` taken for a member of nothing, the blocks on `7` would be missed. */
  private refuseRespelt(actorId: string, tables: Tables): void {
    for (const { scope, members, actorType } of tables.values()) {
      if (members && actorType && this.blocking.has(scope) && isRespelt(actorId, actorType)) {
        throw members.mistake(
          `An "unless" rests on it, so the caller's id must be as PostgreSQL spells the type ` +
            `${actorType}, but it is ${describeValue(actorId)}.`,
        );
      }
    }
  }

  private queryIn(context: Context): Query {
    return (text, values) => this.options.query(text, values, context);
  }
}
