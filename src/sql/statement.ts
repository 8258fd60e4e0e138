import { SetupError } from '../errors/setup-error';
import { describeValue } from '../errors/wording';
import { idTypeNamed, type IdType } from './id-types';

/** Runs a statement on PostgreSQL, and gives its rows. */
export type Query = (text: string, values: unknown[]) => PromiseLike<readonly unknown[]>;

const COLUMNS = {
  members: ['id', 'actor', 'role'],
  link: ['id', 'target'],
  flag: ['id'],
} as const;

export type StatementKind = keyof typeof COLUMNS;

export interface Columns {
  readonly id: IdType;
  readonly actor?: IdType;
  readonly target?: IdType;
  readonly hasOwner: boolean;
}

/** One of the user's statements. Usher only ever selects from it. */
export class Statement {
  /** In brackets, to stand after `from`. */
  readonly subquery: string;
  private known: Columns | undefined;

  /** @param place such as `sql.facts.doc.links.folder`, for messages. */
  constructor(
    readonly kind: StatementKind,
    readonly place: string,
    text: string,
  ) {
    // The line break ends a comment on the last line.
    this.subquery = `(${withoutSemicolon(text)}\n)`;
  }

  /** Asks the database once. A failure is not remembered: the table may be there next time. */
  async columns(query: Query): Promise<Columns> {
    return (this.known ??= await this.describe(query));
  }

  /** After a failure, since a migration may have changed a column. */
  forgetColumns(): void {
    this.known = undefined;
  }

  async rows<Row>(query: Query, text: string, values: unknown[]): Promise<readonly Row[]> {
    try {
      return await rowsOf<Row>(query, text, values);
    } catch (cause) {
      this.forgetColumns();
      throw this.mistake(cause instanceof Error ? cause.message : String(cause), cause);
    }
  }

  mistake(message: string, cause?: unknown): SetupError {
    return new SetupError(`${this.place}: ${message}`, { cause });
  }

  private async describe(query: Query): Promise<Columns> {
    const types = await this.typesOf(query);
    const idType = (column: string): IdType => {
      const type = idTypeNamed(types.get(column) ?? '');
      if (type) return type;
      throw this.mistake(
        `Expected "${column}" to be a uuid, an integer, a bigint or text, but it is of the type ` +
          `${types.get(column)}. Cast it.`,
      );
    };
    if ((types.get('owner') ?? 'boolean') !== 'boolean') {
      throw this.mistake(
        `Expected "owner" to be a boolean, but it is of the type ${types.get('owner')}.`,
      );
    }
    if (/\[\]$|^jsonb?$/.test(types.get('role') ?? '')) {
      throw this.mistake(
        `Expected one "role" in each row, but it is of the type ${types.get('role')}.`,
      );
    }
    return {
      id: idType('id'),
      actor: types.has('actor') ? idType('actor') : undefined,
      target: types.has('target') ? idType('target') : undefined,
      hasOwner: types.has('owner'),
    };
  }

  /** `select id, published from docs` would publish them all. */
  private async refuseBoolean(query: Query, names: readonly string[], from: string): Promise<void> {
    for (const [name, type] of await this.typesIn(query, names, from)) {
      if (type !== 'boolean') continue;
      throw this.mistake(
        `Every row has the flag, whatever its boolean "${name}" says. Test that in a "where", ` +
          'and select only "id".',
      );
    }
  }

  /** It reads no row: an outer join to none of them gives one of nulls, with names and types. */
  private async typesOf(query: Query): Promise<Map<string, string>> {
    const nulls = `(select) one left join (select * from ${this.subquery} s limit 0) s on true`;
    const listing = `select json_object_keys(to_json(n.*)) as name from (select s.* from ${nulls}) n`;
    const given = (await this.rows<{ name: string }>(query, listing, [])).map(({ name }) => name);

    const needed: string[] = [...COLUMNS[this.kind]];
    const missing = needed.find((name) => !given.includes(name));
    if (missing !== undefined) {
      const found = given.map(describeValue).join(', ') || 'none';
      throw this.mistake(`The statement has no column "${missing}". Its columns are: ${found}.`);
    }
    if (this.kind === 'members' && given.includes('owner')) needed.push('owner');

    if (this.kind === 'flag' && given.length > 1) {
      const others = given.filter((name) => name !== 'id');
      await this.refuseBoolean(query, others, nulls);
    }
    return this.typesIn(query, needed, nulls);
  }

  private async typesIn(
    query: Query,
    names: readonly string[],
    from: string,
  ): Promise<Map<string, string>> {
    // With a null beside it, a domain comes out as the type that it is based on.
    const types = names
      .map((name) => `"${name.replaceAll('"', '""')}"`)
      .map((name) => `cast(pg_typeof(coalesce(s.${name}, null)) as text) as ${name}`);
    const typing = `select ${types.join(', ')} from ${from}`;
    const [row] = await this.rows<Record<string, string>>(query, typing, []);
    return new Map(Object.entries(row ?? {}));
  }
}

export async function rowsOf<Row>(
  query: Query,
  text: string,
  values: unknown[],
): Promise<readonly Row[]> {
  const rows: unknown = await query(text, values);
  // Usher wrote the statement, and so knows its columns.
  if (Array.isArray(rows)) return rows as Row[];
  throw new TypeError(`Expected "query" to give a list of rows, but got ${describeValue(rows)}.`);
}

const QUOTED = /\b[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|(\$(?:[A-Za-z_]\w*)?\$).*?\1/s;
const COMMENT = /--[^\n]*|\/\*.*?\*\//s;
const QUOTED_OR_COMMENT = new RegExp(`${QUOTED.source}|(${COMMENT.source})`, 'gs');

/** Cuts at a semicolon that only comments follow. Any other is left for PostgreSQL to refuse. */
function withoutSemicolon(text: string): string {
  const masked = text.replace(QUOTED_OR_COMMENT, (token, _tag, comment) =>
    (comment ? ' ' : 'x').repeat(token.length),
  );
  return text.slice(0, /;[\s;]*$/.exec(masked)?.index);
}
