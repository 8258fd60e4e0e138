import type { Place, Problem } from '../errors/problems';
import type { Path } from '../policy/shape';
import { Statement, type StatementKind } from '../sql/statement';
import { FactsDatabase } from './database';
import type { RowSource } from './rows';
import { sqlSource } from './sql-source';

/** The statements of usher.yml, and the database that they run on. */
export class Statements {
  private readonly database: FactsDatabase;
  private readonly all = new Map<Statement, Path>();

  constructor(
    url: string,
    private readonly placeOf: (path: Path) => Place | undefined,
  ) {
    this.database = new FactsDatabase(url);
  }

  add(path: Path, kind: StatementKind, text: string): RowSource<unknown> {
    const statement = new Statement(kind, 'sql', text);
    this.all.set(statement, path);
    return sqlSource(statement, this.database.query);
  }

  /** Finds those that do not fit the tables. A database that is away may start later. */
  async verify(): Promise<Problem[]> {
    const { query } = this.database;
    try {
      await query('select', []);
    } catch (cause) {
      const message =
        `factsDatabase: Cannot connect (${describe(cause)}), so no statement was checked. ` +
        'The guards that rest on one deny until it answers.';
      const place = this.placeOf(['factsDatabase']);
      return [{ severity: 'warning', code: 'FACTS_DATABASE_UNREACHABLE', message, place }];
    }
    const problems: Problem[] = [];
    for (const [statement, path] of this.all) {
      await statement.columns(query).catch((cause: unknown) => {
        const message = `${path.join('.')}.${describe(cause)}`;
        const place = this.placeOf([...path, 'sql']);
        problems.push({ severity: 'error', code: 'INVALID_FACTS', message, place });
      });
    }
    return problems;
  }

  close(): Promise<void> {
    return this.database.close();
  }
}

function describe(error: unknown): string {
  // A host name with several addresses fails once for each.
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return first instanceof Error ? first.message : String(first);
}
