/** The statements that give one scope's facts. Each is a `select` with no parameters. */
export interface ScopeStatements {
  /** Its columns are `id`, `actor`, `role` and, optionally, `owner`. */
  readonly members?: string;
  /** For each link, a statement with the columns `id` and `target`. */
  readonly links?: Readonly<Record<string, string>>;
  /** For each flag, a statement with the column `id`: the objects that have it. */
  readonly flags?: Readonly<Record<string, string>>;
}

export interface SqlOptions<
  Context,
  Facts = Readonly<Record<string, ScopeStatements | undefined>>,
> {
  /** Runs a statement on PostgreSQL, and gives its rows. */
  readonly query: (
    text: string,
    values: unknown[],
    context: Context,
  ) => PromiseLike<readonly unknown[]>;
  readonly facts: Facts;
}

/** The rows that a filter is about. */
export interface FilterTarget<ScopeName extends string = string> {
  readonly scope: ScopeName;
  /** The column with their ids, such as `d.id`. */
  readonly column: string;
}

/** A PostgreSQL condition that is never null, and the values of its parameters. */
export interface Filter {
  readonly text: string;
  readonly values: string[];
}

/** The arguments of `where`, `andWhere` or `orWhere` in TypeORM's query builder. */
export type TypeOrmFilter = [where: string, parameters: Record<string, string>];
